// How the product list is read, and what becomes of its rows. Every job shares the one list.

import { drop, isAsking, showCarried } from "./carried.js";
import { choicesIn } from "./choices.js";
import { button, byId, showMessages } from "./dom.js";
import { enteredIn, offerUndo, onTaken } from "./earlier.js";
import { bind, fill, option, setChoices, showProblem } from "./forms.js";
import { Trap, lists } from "./modules.js";
import { showRows } from "./rows.js";
import { hasRows, state } from "./state.js";
import { keepWork, otherWorks } from "./storage.js";
import { bytesOf, once, updater } from "./work.js";

/** @typedef {import("wasm/list").Reading} Reading */
/** @typedef {import("./state.js").Entry} Entry */

const { list, job, labels, output } = state;
const panel = byId("list");
const problem = byId("list-problem");

/** @type {Reading | undefined} */
let reading;
/** @type {(() => unknown)[]} */
const listeners = [];

/** The list's last reading, once any change has been read. There is none of an empty list. */
export const currentReading = () => update.done().then(() => reading);

/** @type {(listener: () => unknown) => void} */
export const onReading = (listener) => void listeners.push(listener);

/** @returns {Promise<import("wasm/list").ListRequest>} */
export async function listRequest() {
  /** @type {(entries: Entry[]) => [number, string][]} */
  const byRow = (entries) => entries.map(([row, text]) => [row, text]);
  // Everything is taken before the first wait, so that it all belongs to one list.
  const settings = {
    ...structuredClone({ job, output, assign: list.assign }),
    corrections: byRow(list.corrections),
    assigned: byRow(list.assigned),
    taken: otherWorks().flatMap((work) => work.list.assigned.map(([, number]) => number)),
  };
  const blobs = [list.file?.blob ?? new Blob([list.text]), ...labels.fonts.map((it) => it.blob)];
  const [bytes, ...fonts] = await Promise.all(blobs.map(bytesOf));
  return { ...settings, bytes, fonts, locale: navigator.language };
}

/** The same for a file or a copy. Its new in-store numbers may be in use from now on. */
export async function requestToUse() {
  if (!(await currentReading())?.rows.length) throw new Error("the list is not read yet");
  if (fixAssigned()) changed();
  return listRequest();
}

/** Ties the in-store numbers that are shown to their rows, and says whether any was not yet. */
function fixAssigned() {
  const known = new Set(list.assigned.map(([row]) => row));
  const rows = reading?.rows.filter((row) => row.isAssigned && !known.has(row.number)) ?? [];
  for (const row of rows) list.assigned.push([row.number, row.cell, ""]);
  return rows.length > 0;
}

export const loadMenus = once(async () => {
  const menus = await lists.menus();
  Object.assign(job, { ...structuredClone(menus.emptyJob), ...job });
  byId("list-kind").append(...menus.kinds.map(option));
  for (const menu of [byId("list-sheet"), byId("list-column")]) {
    // It must hear of the change before the job has it.
    menu.addEventListener("input", leaveCells);
  }
  bind(byId("reading"), job, (name) => {
    if (name === "sheet") drop(["column", "addOnColumn"]);
    drop(["withSuspects"]);
    changed();
  });
  bind(byId("suspects"), job, changed);
  return menus;
});

/** Corrections and new numbers are for the cells of one column. */
function leaveCells() {
  const entered = enteredIn(list).join(" and ");
  if (entered) offerUndo("reading", `The other column had ${entered}`);
  Object.assign(list, { corrections: [], assigned: [] });
}

export const update = updater(async (isStale) => {
  showSource();
  try {
    await loadMenus();
    const result = hasRows(list) && !isAsking() ? await read() : undefined;
    if (isStale()) return;
    reading = result;
    showProblem(problem, result?.problem && new Error(`cannot read the list: ${result.problem}`));
  } catch (error) {
    reading = undefined;
    showProblem(problem, error);
  }
  showReading();
  listeners.forEach((listener) => listener());
});

async function read() {
  try {
    return await lists.read(await listRequest());
  } catch (error) {
    throw error instanceof Trap && list.file ? new Error((await loadMenus()).damaged) : error;
  }
}

export function changed() {
  keepWork();
  return update();
}

function showSource() {
  const box = byId("list-text", HTMLTextAreaElement);
  if (box.value !== list.text) box.value = list.text;
  byId("pasted").hidden = Boolean(list.file);
  byId("list-name").textContent = list.file?.name ?? "";
  byId("list-name").hidden = !list.file;
  byId("list-clear").hidden = !hasRows(list);
  byId("list-example").hidden = hasRows(list);
}

function showReading() {
  const { sheets = [], columns = [], rows = [], remedies = [], notices = [] } = reading ?? {};
  /** @type {(id: string, first: string, choices: import("./forms.js").Choice[]) => void} */
  const offer = (id, first, choices) =>
    setChoices(byId(id, HTMLSelectElement), [{ value: "", label: first }, ...choices]);
  /** @type {(isUnset: boolean, found?: string) => string} */
  const automatic = (isUnset, found) => (isUnset && found ? `${found} (automatic)` : "Automatic");
  offer("list-sheet", automatic(!job.sheet, reading?.sheet), sheets);
  offer("list-column", automatic(!job.column, columns[reading?.column ?? -1]?.label), columns);
  offer("list-add-ons", "None", columns);
  byId("sheet-field").hidden = sheets.length < 2 && !job.sheet;
  fill(byId("list-options"), job);
  fill(byId("assign-field"), list);
  if (reading?.problem && columns.length + sheets.length > 1) {
    byId("reading", HTMLDetailsElement).open = true;
  }
  showCarried(hasRows(list), changed);

  const keepNew =
    "to keep the new numbers, download the checked list, and copy them into your own and your till";
  const hasNew = rows.some((row) => row.isAssigned);
  showMessages("list-notices", hasNew ? [...notices, keepNew] : notices, "warning");
  const buttons = remedies.map(({ label, kind, checkDigit }) =>
    button(label, () => {
      Object.assign(job, { kind, checkDigit });
      drop(["withSuspects"]);
      changed().then(() => byId("list-totals").focus());
    }),
  );
  byId("list-remedies").replaceChildren(...buttons);
  byId("list-result").hidden = rows.length === 0;
  byId("suspects").hidden = !rows.some((row) => row.state === "check");
  byId("list-totals").textContent = reading?.totals ?? "";
  showRows(rows, correct);
}

/** How the list is read, and what it has gained here. */
export const listChoices = () => [
  ...choicesIn("list-options", job),
  ...choicesIn("assign-field", list),
  ...enteredIn(list).map((words) => ({ words })),
];

/** @type {import("./rows.js").Correct} */
function correct({ number, cell, isAssigned }, text) {
  fixAssigned();
  const earlier = list.corrections.find(([row]) => row === number);
  list.corrections = list.corrections.filter((entry) => entry !== earlier);
  const own = earlier ? earlier[2] : isAssigned ? "" : cell;
  if (text !== undefined) list.corrections.push([number, text, own]);
  return changed();
}

/** Moves the list into the job that is shown. */
export function showListIn(/** @type {string} */ id) {
  if (panel.parentElement !== byId(id)) byId(id).append(panel);
  panel.hidden = false;
  return update();
}

bind(byId("assign-field"), list, changed);
onTaken(changed);
