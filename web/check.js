// Check a PDF or a scan.

import { byId, make, onFile, showMessages, showPicture } from "./dom.js";
import { bind, fill, showProblem } from "./forms.js";
import * as list from "./list.js";
import { lists, stop, Trap, verifier } from "./modules.js";
import { inParts, pager } from "./pager.js";
import { keep, state } from "./state.js";
import { rowsNamed, sentence } from "./words.js";
import { blob, busy, bytesOf, copyOf, updater } from "./work.js";

/** @typedef {import("wasm/verify").FoundSymbol} Found */

const MOST_MEGABYTES = 200;

const { check } = state;
const problem = byId("check-problem");
const image = byId("marked", HTMLImageElement);
const showsAll = byId("all-symbols", HTMLInputElement);

/** @type {{name: string, blob: Blob} | undefined} It is not kept over a reload. */
let file;
/** @type {Found[]} */
let found = [];

const turnTo = pager("marked-pager", "Page", async (page) => {
  const png = await busy(verifier.marked(page)).catch(() => undefined);
  image.hidden = !png;
  if (png) showPicture(image, blob(png, "image/png"));
  image.alt = `Page ${page + 1}, with its barcodes marked`;
});

const showPart = inParts("symbols-pager", (/** @type {Found[]} */ symbols) => {
  byId("symbols").replaceChildren(...symbols.map(element));
  byId("symbols").hidden = symbols.length === 0;
});

/** @type {(symbol: Found) => boolean} */
const isFaulty = (symbol) => !symbol.isGood;

const showSymbols = () => showPart(showsAll.checked ? found : found.filter(isFaulty));

export function show() {
  fill(byId("check"), check);
  if (check.against) list.showListIn("check-list");
  byId("check-list").hidden = !check.against;
}

/** The rows that should be there, if the file is to be compared with the list. */
async function expected() {
  if (!check.against) return undefined;
  const rows = (await list.currentReading())?.rows ?? [];
  if (rows.length === 0) throw new Error("open or paste the list to compare it with");
  return lists.products(await list.listRequest());
}

const update = updater(async (isStale) => {
  byId("check-result").hidden = byId("marked-pages").hidden = true;
  byId("check-name").textContent = file?.name ?? "";
  showProblem(problem);
  if (!file) return;
  try {
    const products = await expected();
    const bytes = await bytesOf(file.blob);
    if (isStale()) return;
    byId("check-running").hidden = false;
    const pages = await verifier.open({ name: file.name, bytes, dpi: check.dpi, list: products });
    await checkPages(pages, isStale);
    if (isStale()) return;
    showVerdict(await verifier.verdict());
    byId("marked-pages").hidden = false;
    await turnTo(pages, (found.find(isFaulty)?.page ?? 1) - 1);
  } catch (error) {
    if (isStale()) return;
    const own = error instanceof Error ? error.message : error;
    const reason = error instanceof Trap ? await verifier.damaged().catch(() => own) : own;
    showProblem(problem, new Error(`cannot check ${file?.name}: ${reason}`));
  } finally {
    byId("check-running").hidden = true;
  }
});

/** Ends a check at once, even in the middle of a page, and starts the one that is wanted now. */
function restart() {
  if (!byId("check-running").hidden) stop("verify");
  return update();
}

/** @type {(pages: number, isStale: () => boolean) => Promise<void>} */
async function checkPages(pages, isStale) {
  const progress = byId("check-progress", HTMLProgressElement);
  [progress.max, progress.value, found] = [pages, 0, []];
  while (!isStale()) {
    const page = await verifier.nextPage();
    if (!page) return;
    found.push(...page.symbols);
    progress.value = page.number;
  }
}

/** @param {import("wasm/verify").FileVerdict} verdict */
function showVerdict({ passes, totals, failures, missingRows, invalidRows, advice }) {
  byId("verdict").className = passes ? "success" : "problem";
  byId("verdict").textContent = totals;
  const faults = [...failures];
  if (missingRows.length > 0) faults.push(`the file lacks the list’s ${rowsNamed(missingRows)}`);
  if (invalidRows.length > 0) faults.push(`no valid number to look for: ${rowsNamed(invalidRows)}`);
  showMessages("check-faults", faults, "problem");
  showMessages("check-advice", advice, "warning");
  showSymbols();
  byId("check-result").hidden = false;
}

/** @param {Found} symbol */
function element(symbol) {
  const { page, place, barcode, grade, module, magnification, height } = symbol;
  const measures = [
    grade && `Grade ${grade}`,
    magnification && `${magnification.toFixed(0)} %`,
    module && `narrowest bar ${module.toFixed(3)} mm`,
    height && `${height.toFixed(1)} mm high`,
  ];
  const notes = [...symbol.problems, ...symbol.warnings];
  if (symbol.isUnlisted) notes.unshift("it is not in the list");
  const className = isFaulty(symbol) ? "refused" : notes.length > 0 ? "check" : "good";
  return make(
    "li",
    { className },
    make(
      "p",
      { className: "name" },
      make("b", {}, `Page ${page}, no. ${place}`),
      " ",
      barcode ?? "",
    ),
    make("p", { className: "number" }, measures.filter(Boolean).join(", ")),
    ...notes.map((note) => make("p", {}, sentence(note))),
  );
}

/** @param {File} chosen */
export function openDocument(chosen) {
  file = undefined;
  const opened = copyOf(chosen, MOST_MEGABYTES).then(
    (copy) => {
      file = copy;
      return restart();
    },
    (error) => restart().then(() => showProblem(problem, error)),
  );
  return busy(opened);
}

bind(byId("check"), check, () => {
  keep();
  show();
  restart();
});
list.onReading(() => check.against && !byId("check").hidden && restart());
byId("check-cancel").addEventListener("click", () => {
  file = undefined;
  restart();
});
showsAll.addEventListener("input", showSymbols);
onFile("check-open", ".pdf,.png,.jpg,.jpeg", openDocument);
