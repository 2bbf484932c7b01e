// What a label job gives: each page's picture, and the report.

import { byId, make, showMessages, showPicture } from "./dom.js";
import { lists } from "./modules.js";
import { inParts, pager } from "./pager.js";
import { blob, busy } from "./work.js";

const SVG = "http://www.w3.org/2000/svg";

const image = byId("sheet", HTMLImageElement);

const turnTo = pager("sheet-pager", "Page", async (page) => {
  const svg = await busy(lists.page(page));
  if (svg) showPicture(image, blob(svg, "image/svg+xml"));
  image.alt = `Page ${page + 1} of the labels`;
});

const showRowLines = inParts("left-out-pager", (/** @type {[string, string][]} */ lines) =>
  byId("left-out").replaceChildren(
    ...lines.map(([row, words]) => make("li", {}, make("b", {}, row), `: ${words}`)),
  ),
);

/** @type {(plan: import("wasm/list").Plan | undefined, rows: import("wasm/list").RowResult[]) => Promise<void>} */
export async function showPlan(plan, rows) {
  const hasPages = Boolean(plan?.pages);
  byId("sheets").hidden = byId("label-files").hidden = !hasPages;
  byId("no-labels").hidden = hasPages;
  byId("save-zpl").hidden = !plan?.isRoll;
  byId("labels-totals").textContent = plan?.totals ?? "";
  byId("left-out-report").hidden = !plan?.rows.length;
  byId("next-start").hidden = !plan?.nextStart;
  byId("next-start").textContent = `Start the next list at label ${plan?.nextStart}`;
  showMessages("label-sizes", plan?.symbols ?? [], "hint");
  const products = new Map(rows.map((row) => [row.number, row]));
  /** @type {(number: number) => string} */
  const title = (number) => {
    const { name = "", cell = "" } = products.get(number) ?? {};
    return [`Row ${number}`, name.slice(0, 60), cell.slice(0, 30)].filter(Boolean).join(", ");
  };
  showRowLines((plan?.rows ?? []).map(([row, words]) => [title(row), words]));
  if (!plan?.pages) return;
  showStickers(plan);
  await turnTo(plan.pages);
}

/**
 * Each sticker's edge, over the page's picture. The edges are not printed.
 * @param {import("wasm/list").Plan} plan
 */
function showStickers({ pageSize, labelSize: [width, height], corners }) {
  const edges = document.createElementNS(SVG, "svg");
  edges.setAttribute("viewBox", `0 0 ${pageSize.join(" ")}`);
  for (const [x, y] of corners) {
    const edge = edges.appendChild(document.createElementNS(SVG, "rect"));
    for (const [name, mm] of Object.entries({ x, y, width, height, rx: 1.5 })) {
      edge.setAttribute(name, String(mm));
    }
  }
  byId("stickers").replaceChildren(edges);
  byId("sheets").style.setProperty("--shape", String(pageSize[0] / pageSize[1]));
}
