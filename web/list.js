// How the product list is read, and what becomes of its rows. Every job shares the one list.

import { drop, isAsking, showCarried } from "./carried.js";
import { choicesIn } from "./choices.js";
import { button, byId, showMessages } from "./dom.js";
import { onTaken } from "./earlier.js";
import { adopt, doubts, entriesIn, fixNumbers, setCorrection, showEntries } from "./entries.js";
import { bind, fill, option, setChoices, showProblem } from "./forms.js";
import { Trap, lists } from "./modules.js";
import { showRows } from "./rows.js";
import { hasRows, state } from "./state.js";
import { givenNumbers, keepWork, refresh } from "./storage.js";
import { bytesOf, once, updater } from "./work.js";

/** @typedef {import("wasm/list").Reading} Reading */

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
  // Everything is taken before the first wait, so that it all belongs to one list.
  const settings = structuredClone({ job, output, assign: list.assign, byRow: list.byRow ?? [] });
  /** @type {(entries: import("./state.js").Entry[]) => [string, string][]} */
  const pairs = (entries) => entries.map(({ key, text }) => [key, text]);
  const entries = { corrections: pairs(list.corrections), assigned: pairs(givenNumbers()) };
  const blobs = [list.file?.blob ?? new Blob([list.text]), ...labels.fonts.map((it) => it.blob)];
  const [bytes, ...fonts] = await Promise.all(blobs.map(bytesOf));
  return { ...settings, ...entries, bytes, fonts, locale: navigator.language };
}

/** Why the list that was read cannot be used yet, if it cannot. */
export function unanswered() {
  const isOpen = doubts(reading?.rows ?? []).length > 0;
  return isOpen ? new Error("first answer the question about the new numbers") : undefined;
}

/** A request for a file or a copy. Its new in-store numbers may be in use from now on. */
export async function requestToUse() {
  // Another tab may have given out the numbers that this one shows.
  if (list.assign) await refresh().then(update);
  const rows = (await currentReading())?.rows ?? [];
  if (rows.length === 0) throw new Error("the list is not read yet");
  const question = unanswered();
  if (question) throw question;
  if (rows.some((row) => row.isAssigned)) {
    fixNumbers(rows);
    changed();
  }
  return listRequest();
}

export const loadMenus = once(async () => {
  const menus = await lists.menus();
  Object.assign(job, { ...structuredClone(menus.emptyJob), ...job });
  byId("list-kind").append(...menus.kinds.map(option));
  bind(byId("reading"), job, (name) => {
    if (name === "sheet") drop(["column", "addOnColumn"]);
    rowsChanged();
  });
  bind(byId("suspects"), job, changed);
  return menus;
});

export const update = updater(async (isStale) => {
  showSource();
  try {
    await loadMenus();
    const result = hasRows(list) && !isAsking() ? await read() : undefined;
    if (isStale()) return;
    reading = result;
    if (list.byRow && result?.rows.length) {
      adopt(result.rows);
      return void changed();
    }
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

/** The same for a change that may bring suspects which nobody has checked. */
export function rowsChanged() {
  drop(["withSuspects"]);
  return changed();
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
  showCarried(changed);

  showEntries(rows, changed);
  showMessages("list-notices", notices, "warning");
  const buttons = remedies.map(({ label, kind, checkDigit }) =>
    button(label, () => {
      Object.assign(job, { kind, checkDigit });
      rowsChanged().then(() => byId("list-totals").focus());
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
  ...entriesIn(reading?.rows ?? []),
];

/** @type {import("./rows.js").Correct} */
function correct(row, text) {
  // The numbers that are free depend on those that are used.
  fixNumbers(reading?.rows ?? []);
  setCorrection(row, text);
  return rowsChanged();
}

/** Moves the list into the job that is shown. */
export function showListIn(/** @type {string} */ id) {
  if (panel.parentElement !== byId(id)) byId(id).append(panel);
  panel.hidden = false;
  return update();
}

bind(byId("assign-field"), list, changed);
onTaken(update);
