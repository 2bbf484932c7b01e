// Where the product list comes from: a file, or rows that are pasted or typed.

import { startList, startRun } from "./carried.js";
import { byId, onClick, onFile } from "./dom.js";
import { offerUndo } from "./earlier.js";
import { showProblem } from "./forms.js";
import { changed, rowsChanged } from "./list.js";
import { emptyList, hasRows, state } from "./state.js";
import { busy, copyOf } from "./work.js";

export const ENDINGS = ["xlsx", "xlsm", "xlsb", "xls", "ods", "csv", "tsv", "tab", "txt", "dat"];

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

const { list } = state;
const box = byId("list-text", HTMLTextAreaElement);

/** Whether the change that is coming takes the place of all the text in the box. */
let replacesAll = false;

/** @param {Partial<typeof list>} source */
function replaceList(source) {
  // What was chosen before any list came is meant for this one.
  if (hasRows(list)) {
    offerUndo("list-source");
    startList();
  }
  Object.assign(list, emptyList(), { assign: list.assign }, source);
  return changed();
}

/** The list is the same one after a keystroke, or while it has most of its lines. */
function editList(/** @type {string} */ text) {
  const [cut, added] = difference(list.text, text);
  const isKeystroke = Math.max(cut.length, added.length) <= 2;
  const [lines, left] = [
    list.text.split("\n").filter((line) => line.trim()),
    new Set(text.split("\n")),
  ];
  const lost = lines.filter((line) => !left.has(line)).length;
  const isSame = text.trim() && hasRows(list) && (isKeystroke || 2 * lost < lines.length);
  // Corrections that know only their rows' numbers would move to other products.
  if (!isSame || list.byRow?.length) return pasteList(text);
  if (!isKeystroke && lost > 0 && (replacesAll || cut.includes("\n"))) offerUndo("list-source");
  if (replacesAll) startRun();
  list.text = text;
  return rowsChanged();
}

/**
 * What each of two texts has between their common start and their common end.
 * @type {(before: string, after: string) => string[]}
 */
function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [before, after].map((text) => text.slice(start, text.length - end));
}

/** @param {string} text */
export function pasteList(text) {
  const file = { name: "Pasted rows", blob: new Blob([text]) };
  // The box would give its lines other ends.
  return replaceList(text.length > MOST_SHOWN ? { file } : { text: text.replace(/\r\n?/g, "\n") });
}

/** @param {File} file */
export function openList(file) {
  const opened = copyOf(file, MOST_MEGABYTES).then(
    (copy) => replaceList({ file: copy }),
    // The last list must not pass for this one.
    (error) => replaceList({}).then(() => showProblem(byId("list-problem"), error)),
  );
  return busy(opened);
}

box.addEventListener("beforeinput", () => {
  replacesAll = box.selectionEnd - box.selectionStart === box.value.length;
});
box.addEventListener("input", () => {
  if (box.value !== list.text) editList(box.value);
  replacesAll = false;
});
box.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (text.length <= MOST_SHOWN) return;
  event.preventDefault();
  pasteList(box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd));
});
onFile("list-open", ENDINGS, openList);
onClick("list-example", () => {
  pasteList(EXAMPLE);
  byId("list-clear").focus();
});
onClick("list-clear", () => {
  replaceList({});
  byId("list-open").focus();
});
