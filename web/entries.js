// The numbers that rows get on this page: corrections, and new in-store numbers. Each is tied to its
// row's key, so it follows the product through edits, and is not used while no row has that key.

import { asking, byId } from "./dom.js";
import { state } from "./state.js";
import { givenNumbers, giveOut, takeBack } from "./storage.js";
import { counted } from "./words.js";

/** @typedef {import("wasm/list").RowResult} Row */

/** A notice names so many of the numbers that have lost their rows. */
const MOST_NAMED = 5;

const { list } = state;

/** @type {(row: Row, text: string) => import("./state.js").Entry} */
const entry = ({ key, name }, text) => ({ key, text, name });

/** @type {(row: Row, text: string | undefined) => void} */
export function setCorrection(row, text) {
  list.corrections = list.corrections.filter(({ key }) => key !== row.key);
  if (text !== undefined) list.corrections.push(entry(row, text));
}

/** Keeps the in-store numbers of these rows from ever changing, since they may now be in use. */
export function fixNumbers(/** @type {Row[]} */ rows) {
  const known = new Map(givenNumbers());
  list.assigned = rows.filter((row) => row.isAssigned).map((row) => entry(row, row.cell));
  const fresh = list.assigned.filter(({ key }) => !known.has(key));
  if (fresh.length > 0) giveOut(fresh.map(({ key, text }) => [key, text]));
}

/** Finishes the migration of version 1's list, which needs its rows. */
export function adopt(/** @type {Row[]} */ rows) {
  const byRow = new Map(list.byRow);
  for (const row of rows) setCorrection(row, byRow.get(row.number));
  list.byRow = undefined;
  fixNumbers(rows);
}

/** @type {(rows: Row[]) => import("./choices.js").Choice[]} */
export function entriesIn(rows) {
  const counts = {
    correction: rows.filter((row) => row.isCorrected).length,
    "new number": rows.filter((row) => row.isAssigned).length,
  };
  const some = Object.entries(counts).filter(([, count]) => count > 0);
  return some.map(([noun, count]) => ({ words: counted(count, noun) }));
}

/** @type {(rows: Row[], changed: () => unknown) => void} */
export function showEntries(rows, changed) {
  const used = new Set(rows.flatMap((row) => [row.key, row.cell]));
  const idle = [...list.corrections, ...list.assigned].filter(
    ({ key, text }) => rows.length > 0 && !used.has(key) && !used.has(text),
  );
  const named = idle.slice(0, MOST_NAMED).map(({ name, text }) => `${name} ${text}`.trim());
  const more = idle.length > MOST_NAMED ? ` and ${idle.length - MOST_NAMED} more` : "";
  byId("idle").hidden = idle.length === 0;
  byId("idle-numbers").textContent = named.join(", ") + more;

  const known = new Map(givenNumbers());
  const given = rows.filter((row) => row.isAssigned && known.has(row.key));
  const undo = () => {
    takeBack(new Set(given.map((row) => row.cell)));
    list.assigned = [];
    changed();
  };
  const question = "Labels that have them would then be wrong. Go on?";
  const link = asking(`Take back ${counted(given.length, "number")}`, question, undo);
  byId("assigned").hidden = !rows.some((row) => row.isAssigned);
  byId("take-back").replaceChildren(given.length > 0 ? link : "");
}
