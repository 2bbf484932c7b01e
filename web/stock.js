// The choice of sheet or roll.

import { drop } from "./carried.js";
import { byId, make } from "./dom.js";
import { option } from "./forms.js";
import { state } from "./state.js";

/** The menu's entries for a typed code or size, and for a job file's own grid. */
const [OTHER, GRID] = ["other", "grid"];

const { job, labels } = state;
const menu = byId("stock-menu", HTMLSelectElement);

/** @type {Map<string, string>} Each known stock's paper. */
const papers = new Map();
/** Whether the user chose to type the stock, which may then be empty or a known one. */
let isTyped = false;

/** @type {(stocks: import("wasm/list").KnownStock[], changed: () => void) => void} */
export function stockControls(stocks, changed) {
  for (const { choice, paper } of stocks) papers.set(choice.value, paper);
  for (const paper of new Set(papers.values())) {
    const own = stocks
      .filter((stock) => stock.paper === paper)
      .map((stock) => option(stock.choice));
    const label = paper === "roll" ? "Rolls" : `Sheets of ${paper}`;
    menu.append(make("optgroup", { label }, ...own));
  }
  menu.addEventListener("input", () => {
    const printsOnRolls = (/** @type {string} */ stock) => papers.get(stock) === "roll";
    const isOtherPrinter = printsOnRolls(job.stock) !== printsOnRolls(menu.value);
    // A printer that was chosen before any stock is meant for this one.
    if (job.stock && (isOtherPrinter || !papers.has(job.stock))) drop(["dpi"]);
    // Sizes and places that suited the last stock may not suit this one.
    drop(["module", "height", "start", "right", "down"]);
    labels.nextStart = "";
    isTyped = menu.value === OTHER;
    [job.stock, job.grid] = [isTyped ? "" : menu.value, undefined];
    changed();
  });
}

/** @param {string | undefined} used The stock that the labels are set on. */
export function showStock(used) {
  menu.options[0].textContent =
    used && !job.stock && !job.grid ? `${used}, automatic` : "Automatic";
  const isOther = isTyped || (job.stock !== "" && !papers.has(job.stock));
  const hasGrid = Boolean(job.grid) && !job.stock;
  byId("stock-grid", HTMLOptionElement).hidden = !hasGrid;
  menu.value = hasGrid ? GRID : isOther ? OTHER : job.stock;
  byId("stock-field").hidden = !isOther;
}
