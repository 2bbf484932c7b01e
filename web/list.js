// The product list: where it comes from, and how it is read. Every job shares the one list.

import { followHeadings, isEdit, lookAfresh } from "./choices.js";
import { button, byId, onClick, onFile, showMessages } from "./dom.js";
import { bind, fill, option, setChoices, showProblem } from "./forms.js";
import { Trap, lists } from "./modules.js";
import { showRows } from "./rows.js";
import { emptyList, keep, state } from "./state.js";
import { busy, bytesOf, copyOf, once, updater } from "./work.js";

/** @typedef {import("wasm/list").Reading} Reading */

const MOST_MEGABYTES = 50;
/** A text box with more characters is too slow to use, so more is kept as a file. */
const MOST_SHOWN = 200_000;
const EXAMPLE = `Name\tPrice\tEAN
Plum jam 250 g\t€3.20\t2000000000015
Plum jam 400 g\t€4.60\t2000000000022
Wildflower honey 500 g\t€7.90\t2000000000039
Green tea, loose leaf, 100 g\t€5.45\t2000000000046
Oat biscuits with dark chocolate\t€2.15\t2000000000053
Apple juice 1 l\t€2.80\t2000000000060
`;

const { list, job, labels } = state;
const panel = byId("list");
const box = byId("list-text", HTMLTextAreaElement);
const problem = byId("list-problem");

/** @type {Reading | undefined} */
let reading;
/** @type {(() => unknown)[]} */
const listeners = [];

/** The list's last reading, once any change has been read. There is none of an empty list. */
export const currentReading = () => update.done().then(() => reading);

/** @type {(listener: () => unknown) => void} */
export const onReading = (listener) => void listeners.push(listener);

const hasList = () => Boolean(list.file ?? list.text.trim());

/** @returns {Promise<import("wasm/list").ListRequest>} */
export async function listRequest() {
  // Everything is taken before the first wait, so that it all belongs to one list.
  const { corrections, assign, file, text } = list;
  const settings = structuredClone({ job, corrections, assign });
  const blobs = [file?.blob ?? new Blob([text]), ...labels.fonts.map((font) => font.blob)];
  const [bytes, ...fonts] = await Promise.all(blobs.map(bytesOf));
  return { ...settings, bytes, fonts, locale: navigator.language };
}

export const loadMenus = once(async () => {
  const menus = await lists.menus();
  Object.assign(job, { ...menus.emptyJob, ...job });
  byId("list-kind").append(...menus.kinds.map(option));
  bind(byId("reading"), job, (name) => {
    // A correction takes the place of one cell, and another sheet has other columns.
    if (name === "sheet" || name === "column") list.corrections = [];
    if (name === "sheet") job.column = job.addOnColumn = "";
    changed();
  });
  bind(byId("suspects"), job, changed);
  return menus;
});

export const update = updater(async (isStale) => {
  showSource();
  try {
    await loadMenus();
    const result = hasList() ? await read() : undefined;
    if (isStale()) return;
    reading = result;
    if (result?.rows.length && !labels.jobFile && followHeadings(job, result.columns)) changed();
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
  keep();
  return update();
}

function showSource() {
  if (box.value !== list.text) box.value = list.text;
  byId("pasted").hidden = Boolean(list.file);
  byId("list-name").textContent = list.file?.name ?? "";
  byId("list-name").hidden = !list.file;
  byId("list-clear").hidden = !hasList();
  byId("list-example").hidden = hasList();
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
  fill(panel, job);
  fill(panel, { assign: list.assign });
  if (reading?.problem && columns.length + sheets.length > 1) {
    byId("reading", HTMLDetailsElement).open = true;
  }

  const keepNew =
    "to keep the new numbers, download the checked list, and copy them into your own and your till";
  showMessages(
    "list-notices",
    list.assign && rows.length ? [...notices, keepNew] : notices,
    "warning",
  );
  const buttons = remedies.map(({ label, kind, checkDigit }) =>
    button(label, () => {
      Object.assign(job, { kind, checkDigit });
      byId("list-totals").focus();
      changed();
    }),
  );
  byId("list-remedies").replaceChildren(...buttons);
  byId("list-result").hidden = rows.length === 0;
  byId("suspects").hidden = !rows.some((row) => row.state === "check");
  byId("list-totals").textContent = reading?.totals ?? "";
  showRows(rows, list.corrections, correct);
}

/** @type {(row: number, text: string | undefined) => void} */
function correct(row, text) {
  list.corrections = list.corrections.filter(([number]) => number !== row);
  if (text !== undefined) list.corrections.push([row, text]);
  changed();
}

/** @param {Partial<typeof list>} source */
function replaceList(source) {
  // What was chosen before any list came is meant for this one.
  const assign = hasList() ? "" : list.assign;
  // Before the module is loaded, only a job that was kept has anything to drop.
  if (hasList() && job.text && !labels.jobFile) lookAfresh(job);
  Object.assign(list, emptyList(), { assign }, source);
  return changed();
}

/** @param {string} text */
export function pasteList(text) {
  const file = { name: "Pasted rows", blob: new Blob([text]) };
  return replaceList(text.length > MOST_SHOWN ? { file } : { text });
}

/** @param {File} file */
export function openList(file) {
  const opened = copyOf(file, MOST_MEGABYTES).then(
    (copy) => replaceList({ file: copy }),
    // The last list must not pass for this one.
    (error) => replaceList({}).then(() => showProblem(problem, error)),
  );
  return busy(opened);
}

/** Moves the list into the job that is shown. */
export function showListIn(/** @type {string} */ id) {
  if (panel.parentElement !== byId(id)) byId(id).append(panel);
  panel.hidden = false;
  return update();
}

box.addEventListener("input", () => {
  if (!isEdit(list.text, box.value)) return pasteList(box.value);
  // Its rows may have moved.
  Object.assign(list, { text: box.value, corrections: [] });
  changed();
});
box.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (text.length <= MOST_SHOWN) return;
  event.preventDefault();
  pasteList(box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd));
});
bind(byId("assign-field"), list, changed);
onFile("list-open", ".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt", openList);
onClick("list-example", () => {
  pasteList(EXAMPLE);
  byId("list-clear").focus();
});
onClick("list-clear", () => {
  replaceList({});
  byId("list-open").focus();
});
