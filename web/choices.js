// Which of the user's choices outlive a change of the list. A choice that was right for one list may
// print the cost, or another product, for the next.

/** @typedef {import("wasm/list").JobForm} Job */

/** The parts of a label that are otherwise found by their headings. */
export const PARTS = /** @type {const} */ ([
  "name",
  "price",
  "content",
  "count",
  "batch",
  "serial",
  "expiry",
  "bestBefore",
  "weight",
]);

/** The columns that are used only when they are named. */
export const EXTRAS = /** @type {const} */ (["offer", "elseCode", "copiesColumn"]);

/** The value that leaves a part off the label. */
export const NO_COLUMN = "0";

/**
 * Whether a change of the text is a keystroke or a small cut. Anything more may be another list.
 * @type {(before: string, after: string) => boolean}
 */
export function isEdit(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const kept = start + end;
  return after.length - kept <= 2 && kept > before.length / 2;
}

/**
 * Drops what was said about reading the last list and fitting its symbols, and every column that was
 * chosen by its place.
 * @param {Job} job
 */
export function lookAfresh(job) {
  job.sheet = job.column = job.addOnColumn = job.encoding = "";
  job.kind = job.checkDigit = job.variant = job.fullAscii = job.module = job.height = "";
  job.withSuspects = job.checkCharacter = job.gs1 = false;
  keepColumns(job, (value) => !/^\d+$/.test(value));
}

/**
 * Drops the columns that the list does not have, and says whether there were any.
 * @type {(job: Job, columns: {value: string}[]) => boolean}
 */
export const followHeadings = (job, columns) =>
  keepColumns(job, (value) => columns.some((column) => column.value === value));

/** @type {(job: Job, stays: (value: string) => boolean) => boolean} */
function keepColumns(job, stays) {
  const names = [...PARTS, ...EXTRAS];
  const gone = names.filter((name) => job[name] && job[name] !== NO_COLUMN && !stays(job[name]));
  for (const name of gone) job[name] = "";
  const lines = job.text.length;
  job.text = job.text.filter(stays);
  return gone.length > 0 || job.text.length < lines;
}
