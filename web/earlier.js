// Nothing that the user has entered is replaced without a way back: the undo, the other lists that
// the browser keeps, and the question before all is forgotten.

import { asking, button, byId, make, onClick } from "./dom.js";
import { hasRows, isSet, state } from "./state.js";
import { forget, givenNumbers, onStored, otherWorks, remove, reopen, setAside } from "./storage.js";
import { counted } from "./words.js";

/** @typedef {import("./storage.js").Work} Work */

const undo = byId("undo");

/** @type {() => unknown} */
let changed = () => {};
let given = 0;

/** @param {typeof changed} listener It hears that the list must be read anew. */
export const onTaken = (listener) => void (changed = listener);

/** @type {(work: Pick<Work, "list" | "job">) => boolean} */
const hasAny = ({ list, job }) => hasRows(list) || Object.values(job).some(isSet);

/** As in "stock.xlsx, with 2 corrections". */
function title(/** @type {Pick<Work, "list">} */ { list }) {
  const lines = list.text.split("\n").filter((line) => line.trim());
  const start = (lines[1] ?? lines[0] ?? "").replace(/\s+/g, " ").slice(0, 30);
  const pasted = `${counted(lines.length, "pasted line")} (“${start}…”)`;
  const name = list.file?.name ?? (hasRows(list) ? pasted : "settings without a list");
  const { length } = list.byRow ?? list.corrections;
  return length > 0 ? `${name}, with ${counted(length, "correction")}` : name;
}

/**
 * Call it before the list or its settings are replaced.
 * @param {string} place The element that the offer to undo will follow.
 * @param {string} [what] What is lost, where that is not the list.
 */
export function offerUndo(place, what) {
  undo.hidden = !hasAny(state);
  if (undo.hidden) return;
  const work = setAside();
  const words = what ?? `Set aside: ${title(work)}`;
  undo.replaceChildren(
    `${words}. `,
    button("Undo", () => open(work), "link"),
  );
  byId(place).after(undo);
}

/** @param {Work} work */
function open(work) {
  if (hasAny(state)) setAside();
  reopen(work);
  undo.hidden = true;
  byId("list-open").focus();
  changed();
}

/** @param {Work} work */
function element(work) {
  const time = new Date(work.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const removal = asking("Remove", "Remove it for good?", () => remove(work));
  const opening = button("Open", () => open(work));
  const buttons = make("div", { className: "buttons" }, opening, removal);
  const name = make("p", { className: "name" }, title(work));
  return make("li", {}, name, make("p", {}, time), buttons);
}

export function showWorks() {
  const works = otherWorks().filter(hasAny);
  byId("earlier").hidden = works.length === 0;
  byId("earlier-count").textContent = String(works.length);
  byId("earlier-lists").replaceChildren(...works.map(element));
}

/** @param {boolean} isAsking */
function askToForget(isAsking) {
  byId("forget-question").hidden = !isAsking;
  byId(isAsking ? "forget-no" : "forget").focus();
}

onStored((isKept) => {
  byId("not-kept").hidden = isKept;
  showWorks();
  // Another tab may have given out the numbers that this one shows.
  const before = given;
  given = givenNumbers().length;
  if (given !== before && state.list.assign) changed();
});
onClick("forget", () => {
  const [works, numbers] = [[state, ...otherWorks()].filter(hasAny), givenNumbers().length];
  const lost = works.map(title);
  if (numbers > 0) lost.push(`the record of ${counted(numbers, "new in-store number")}`);
  if (lost.length === 0) return forget();
  byId("forget-lists").replaceChildren(...lost.map((words) => make("li", {}, words)));
  askToForget(true);
});
onClick("forget-yes", forget);
onClick("forget-no", () => askToForget(false));
