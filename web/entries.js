// The numbers that rows get on this page: corrections, and new in-store numbers. Each is tied to its
// row's key, so it follows the product through edits, and is not used while no row has that key.

import { asking, byId } from "./dom.js";
import { state } from "./state.js";
import { givenNumbers, giveOut, takeBack } from "./storage.js";
import { counted } from "./words.js";

/** @typedef {import("wasm/list").RowResult} Row */

/** @typedef {import("./state.js").Entry} Entry */

/** A notice names so many of the numbers that have lost their rows. */
const MOST_NAMED = 5;

const { list } = state;

/** @type {(row: Row, text: string) => Entry} */
const entry = ({ key, name }, text) => ({ key, text, name });

const usedIn = (/** @type {Row[]} */ rows) => new Set(rows.map((row) => row.cell));

/** @type {(entries: Entry[], rows: Row[]) => Entry[]} Those whose number no row has. */
function idleAmong(entries, rows) {
  const used = usedIn(rows);
  return rows.length > 0 ? entries.filter(({ text }) => !used.has(text)) : [];
}

/** @param {Entry[]} entries */
function named(entries) {
  const some = entries.slice(0, MOST_NAMED).map(({ name, text }) => `${name} ${text}`.trim());
  const more = entries.length - some.length;
  return some.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** @type {(row: Row, text: string | undefined) => void} */
export function setCorrection(row, text) {
  list.corrections = list.corrections.filter(({ key }) => key !== row.key);
  if (text !== undefined) list.corrections.push(entry(row, text));
}

/**
 * The rows that would get new numbers, though a product of their name has one that no row uses.
 * @type {(rows: Row[]) => {row: Row, earlier: Entry[]}[]}
 */
export function doubts(rows) {
  const [keys, used] = [new Set(givenNumbers().map((it) => it.key)), usedIn(rows)];
  /** @type {Map<string, Entry[]>} */
  const byName = new Map();
  for (const entry of new Map(givenNumbers().map((it) => [it.text, it])).values()) {
    if (used.has(entry.text)) continue;
    byName.set(entry.name, [...(byName.get(entry.name) ?? []).slice(0, MOST_NAMED), entry]);
  }
  const fresh = rows.filter((row) => row.isAssigned && !keys.has(row.key) && byName.has(row.name));
  return fresh.map((row) => ({ row, earlier: byName.get(row.name) ?? [] }));
}

/**
 * Keeps the in-store numbers of these rows from ever changing, since they may now be in use.
 * @param {Row[]} rows
 * @param {Row[]} unsure Those that must wait for an answer.
 */
export function fixNumbers(rows, unsure = doubts(rows).map(({ row }) => row)) {
  const [taken, waiting] = [new Set(givenNumbers().map((it) => it.text)), new Set(unsure)];
  const own = rows.filter((row) => row.isAssigned && !waiting.has(row));
  const entries = own.map((row) => entry(row, row.cell));
  list.assigned = [...idleAmong(list.assigned, rows), ...entries];
  const fresh = entries.filter(({ text }) => !taken.has(text));
  if (fresh.length > 0) giveOut(fresh);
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
  /** @type {(action: () => unknown) => () => void} */
  const doing = (action) => () => (action(), changed());

  const unsure = doubts(rows);
  const counts = new Map();
  for (const { row } of unsure) counts.set(row.name, 1 + (counts.get(row.name) ?? 0));
  const pairs = unsure.filter((it) => it.earlier.length === 1 && counts.get(it.row.name) === 1);
  const reuse = () => giveOut(pairs.map(({ row, earlier }) => entry(row, earlier[0].text)));
  byId("doubts").hidden = unsure.length === 0;
  byId("doubts-numbers").textContent = named([...new Set(unsure.flatMap((it) => it.earlier))]);
  Object.assign(byId("doubts-yes"), { hidden: pairs.length === 0, onclick: doing(reuse) });
  byId("doubts-no").onclick = doing(() => fixNumbers(rows, []));

  const idle = idleAmong([...list.corrections, ...list.assigned], rows);
  const dropIdle = () => {
    const gone = new Set(idle);
    list.corrections = list.corrections.filter((it) => !gone.has(it));
    list.assigned = list.assigned.filter((it) => !gone.has(it));
  };
  byId("idle").hidden = idle.length === 0 || unsure.length > 0;
  byId("idle-numbers").textContent = named(idle);
  byId("idle-drop").onclick = doing(dropIdle);

  const keys = new Set(givenNumbers().map((it) => it.key));
  const given = usedIn(rows.filter((row) => row.isAssigned && keys.has(row.key)));
  const undo = doing(() => {
    takeBack(given);
    list.assigned = [];
  });
  const question = "Labels that have them would then be wrong. Go on?";
  const link = asking(`Take back ${counted(given.size, "number")}`, question, undo);
  byId("assigned").hidden = !rows.some((row) => row.isAssigned);
  byId("take-back").replaceChildren(given.size > 0 ? link : "");
}
