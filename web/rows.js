// A list's rows with their outcomes, and the fields that correct them.

import { button, byId, make } from "./dom.js";
import { inParts } from "./pager.js";
import { sentence } from "./words.js";

/** @typedef {import("wasm/list").RowResult} Row */
/** @typedef {(row: Row, text: string | undefined) => unknown} Correct */

const holder = byId("rows");
const showsAll = byId("all-rows", HTMLInputElement);

/** @type {Row[]} */
let products = [];
/** @type {Correct} */
let correct;
/** @type {Map<string, HTMLElement>} Each row's element, by all that it shows. */
let shown = new Map();

/** @type {(row: Row) => boolean} */
const needsLook = (row) => row.state !== "good" || row.isCorrected;

const showPart = inParts("rows-pager", (/** @type {Row[]} */ rows) => {
  // A row that has not changed keeps its element, since someone may be typing in it.
  const focused = document.activeElement?.closest("#rows li")?.id;
  const keyed = rows.map((row) => /** @type {const} */ ([JSON.stringify(row), row]));
  const next = new Map(keyed.map(([key, row]) => [key, shown.get(key) ?? element(row)]));
  for (const [key, old] of shown) if (!next.has(key)) old.remove();
  [...next.values()].forEach((item, at) => {
    if (holder.children[at] !== item) holder.insertBefore(item, holder.children[at] ?? null);
  });
  shown = next;
  holder.hidden = rows.length === 0;
  if (focused && !holder.contains(document.activeElement)) {
    (document.getElementById(focused)?.querySelector("input") ?? showsAll).focus();
  }
});

const refresh = () => showPart(showsAll.checked ? products : products.filter(needsLook));

/** @type {(rows: Row[], correct: Correct) => void} */
export function showRows(rows, onCorrection) {
  [products, correct] = [rows, onCorrection];
  refresh();
}

/** @param {Row} row */
function element(row) {
  const note = make(
    "p",
    { id: `row-${row.number}-note` },
    row.note ? sentence(row.note) : (row.kind ?? ""),
  );
  const name = make("p", { className: "name" }, make("b", {}, `Row ${row.number}`), " ", row.name);
  const item = make("li", { id: `row-${row.number}`, className: row.state }, name);
  if (!needsLook(row) && !row.isAssigned) {
    item.append(make("p", { className: "number" }, row.cell), note);
    return item;
  }
  const field = make("input", { defaultValue: row.cell, spellcheck: false, autocapitalize: "off" });
  field.ariaLabel = `Barcode number in row ${row.number}`;
  field.setAttribute("aria-describedby", note.id);
  field.onchange = () => correct(row, field.value);
  const buttons = row.remedies.map(({ label, value }) => button(label, () => correct(row, value)));
  if (row.isCorrected) {
    buttons.push(button("Undo the correction", () => correct(row, undefined), "link"));
  }
  item.append(field, note, make("div", { className: "buttons" }, ...buttons));
  return item;
}

showsAll.addEventListener("input", refresh);
// A correction counts once its field is left, and a reload must not lose one that is being typed.
addEventListener("beforeunload", (event) => {
  const fields = [...holder.querySelectorAll("input")];
  if (fields.some((field) => field.value !== field.defaultValue)) event.preventDefault();
});
