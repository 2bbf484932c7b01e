// Check PDFs and scans.

import { choicesIn, showChoices } from "./choices.js";
import { byId, make, onFile, showMessages, showPicture } from "./dom.js";
import { bind, fill, showProblem } from "./forms.js";
import * as list from "./list.js";
import { lists, Refusal, stop, Trap, verifier } from "./modules.js";
import { inParts, pager } from "./pager.js";
import { state } from "./state.js";
import { keep } from "./storage.js";
import { sentence } from "./words.js";
import { blob, busy, bytesOf, copyOf, updater } from "./work.js";

/** @typedef {import("wasm/verify").FoundSymbol & {page: number}} Found */

export const ENDINGS = ["pdf", "png", "jpg", "jpeg"];

const MOST_MEGABYTES = 200;

const { check } = state;
const problem = byId("check-problem");
const image = byId("marked", HTMLImageElement);
const showsAll = byId("all-symbols", HTMLInputElement);

/** The files and what is said of them alone. They are not kept over a reload. */
const opened = { files: /** @type {{name: string, blob: Blob}[]} */ ([]), scanDpi: "" };
/** @type {string[]} What each page that was checked is called. */
let pages = [];
/** @type {Found[]} */
let found = [];

const turnTo = pager("marked-pager", "Page", async (page) => {
  const png = await busy(verifier.marked(page)).catch(() => undefined);
  image.hidden = !png;
  if (png) showPicture(image, blob(png, "image/png"));
  image.alt = `${pages[page]}, with its barcodes marked`;
  byId("marked-name").textContent = opened.files.length > 1 ? pages[page] : "";
});

const showPart = inParts("symbols-pager", (/** @type {Found[]} */ symbols) => {
  byId("symbols").replaceChildren(...symbols.map(element));
  byId("symbols").hidden = symbols.length === 0;
});

const showMissing = inParts("missing-pager", (/** @type {string[]} */ rows) =>
  byId("missing").replaceChildren(...rows.map((row) => make("li", {}, `Missing: ${row}`))),
);

/** @type {(symbol: Found) => boolean} */
const isFaulty = (symbol) => !symbol.isGood;

const showSymbols = () => showPart(showsAll.checked ? found : found.filter(isFaulty));

export function show() {
  fill(byId("check-options"), check);
  byId("check-list").hidden = !check.against;
  // The list may have changed in another job, and its reading starts the check anew.
  if (check.against) list.showListIn("check-list");
}

/** The rows that should be there, if the files are to be compared with the list. */
async function expected() {
  if (!check.against) return undefined;
  const rows = (await list.currentReading())?.rows ?? [];
  if (rows.length === 0) throw new Error("open or paste the list to compare it with, below");
  return lists.products(await list.listRequest());
}

const update = updater(async (isStale) => {
  const names = opened.files.map((file) => file.name).join(", ");
  byId("check-result").hidden = byId("marked-pages").hidden = true;
  byId("check-name").textContent = names;
  showProblem(problem);
  if (!names) return;
  try {
    const products = await expected();
    /** @type {(file: {name: string, blob: Blob}) => Promise<[string, Uint8Array]>} */
    const read = async ({ name, blob }) => [name, await bytesOf(blob)];
    const files = await Promise.all(opened.files.map(read));
    if (isStale()) return;
    byId("check-running").hidden = false;
    const kinds = await verifier.open({ ...opened, files, dpi: check.dpi, list: products });
    byId("check-printer").hidden = kinds.hasPicture && !kinds.hasPdf;
    byId("check-scan").hidden = !kinds.hasPicture;
    await checkPages(kinds.pages, isStale);
    if (isStale()) return;
    showVerdict(await verifier.verdict());
    byId("marked-pages").hidden = pages.length === 0;
    if (pages.length > 0) await turnTo(pages.length, found.find(isFaulty)?.page ?? 0);
  } catch (error) {
    if (isStale()) return;
    const own = error instanceof Error ? error.message : error;
    const reason = error instanceof Trap ? await verifier.damaged().catch(() => own) : own;
    const isInControl = error instanceof Refusal && error.control;
    showProblem(problem, isInControl ? error : new Error(`cannot check ${names}: ${reason}`));
  } finally {
    byId("check-running").hidden = true;
  }
});

/** Ends a check at once, even in the middle of a page, and starts the one that is wanted now. */
function restart() {
  if (!byId("check-running").hidden) stop("verify");
  return update();
}

/** @type {(count: number, isStale: () => boolean) => Promise<void>} */
async function checkPages(count, isStale) {
  const progress = byId("check-progress", HTMLProgressElement);
  [progress.max, progress.value, pages, found] = [count || 1, 0, [], []];
  while (!isStale()) {
    const page = await verifier.nextPage();
    if (!page || isStale()) return;
    const file = opened.files.length > 1 ? ` of ${opened.files[page.file].name}` : "";
    found.push(...page.symbols.map((symbol) => ({ ...symbol, page: pages.length })));
    progress.value = pages.push(`Page ${page.number}${file}`);
  }
}

/** @param {import("wasm/verify").FileVerdict} verdict */
function showVerdict({ passes, totals, failures, missing, advice }) {
  byId("verdict").className = passes ? "success" : "problem";
  byId("verdict").textContent = pages.length > 0 ? totals : "Nothing could be checked.";
  byId("check-sizes").textContent = sentence(sizes(found) || "no size was measured");
  showChoices("check-choices", [
    ...choicesIn("check-options", { ...check, ...opened }),
    ...(check.against ? list.listChoices() : []),
  ]);
  showMessages("check-faults", failures, "problem");
  showMissing(missing);
  showMessages("check-advice", advice, "warning");
  showSymbols();
  byId("check-result").hidden = false;
}

/** The measures of one symbol, or their ranges over many. */
function sizes(/** @type {Found[]} */ symbols) {
  /** @type {(measure: "magnification" | "module" | "height", decimals: number) => string} */
  function range(measure, decimals) {
    const values = symbols.flatMap((symbol) => symbol[measure] ?? []).sort((a, b) => a - b);
    const ends = [...values.slice(0, 1), ...values.slice(-1)].map((it) => it.toFixed(decimals));
    return [...new Set(ends)].join(" to ");
  }
  const [share, module, height] = [
    range("magnification", 0),
    range("module", 3),
    range("height", 1),
  ];
  const measures = [
    share && `size ${share} %`,
    module && `narrowest bar ${module} mm`,
    height && `${height} mm high`,
  ];
  return measures.filter(Boolean).join(", ");
}

/** @param {Found} symbol */
function element(symbol) {
  const { page, place, barcode, grade } = symbol;
  const measures = [grade && `Grade ${grade}`, sizes([symbol])];
  const notes = [...symbol.problems, ...symbol.warnings];
  if (symbol.isUnlisted) notes.unshift("it is not in the list");
  const className = isFaulty(symbol) ? "refused" : notes.length > 0 ? "check" : "good";
  const name = make("b", {}, `${pages[page]}, no. ${place}`);
  return make(
    "li",
    { className },
    make("p", { className: "name" }, name, " ", barcode ?? ""),
    make("p", { className: "number" }, measures.filter(Boolean).join(", ")),
    ...notes.map((note) => make("p", {}, sentence(note))),
  );
}

/** @param {File[]} chosen */
export function openDocuments(...chosen) {
  Object.assign(opened, { files: [], scanDpi: "" });
  fill(byId("check-options"), opened);
  const copies = async () => {
    if (chosen.length > 1 && chosen.reduce((sum, it) => sum + it.size, 0) > MOST_MEGABYTES * 1e6) {
      throw new Error(`the files are past the page’s limit of ${MOST_MEGABYTES} MB; check fewer`);
    }
    opened.files = await Promise.all(chosen.map((file) => copyOf(file, MOST_MEGABYTES)));
  };
  const refuse = (/** @type {unknown} */ error) =>
    restart().then(() => showProblem(problem, error));
  return busy(copies().then(restart, refuse));
}

/** Has the files compared with the list from now on. */
export function compare() {
  check.against = true;
  changed();
}

function changed() {
  keep("check");
  show();
  restart();
}

bind(byId("check-options"), check, changed);
bind(byId("check-options"), opened, restart);
list.onReading(() => check.against && !byId("check").hidden && restart());
byId("check-cancel").addEventListener("click", () => {
  opened.files = [];
  restart();
});
showsAll.addEventListener("input", showSymbols);
onFile("check-open", ENDINGS, openDocuments);
