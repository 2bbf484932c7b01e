// What a change of pasted text does to the list: whether it is still the same one, and where its rows
// have gone.

/** @typedef {import("./state.js").Entry} Entry */

/** Whether text was changed by a keystroke, or still has most of its lines. */
export function isEdit(/** @type {string} */ before, /** @type {string} */ after) {
  if (!before.trim() || !after.trim()) return false;
  const [start, end] = commonEnds(before, after);
  const lines = before.split("\n").filter((line) => line.trim());
  const left = new Set(after.split("\n"));
  return (
    Math.max(before.length, after.length) - start - end <= 2 ||
    2 * lines.filter((line) => left.has(line)).length > lines.length
  );
}

/**
 * The entries whose rows are sure to be in the text still, each at its new row.
 * @type {(entries: Entry[], before: string, after: string) => Entry[]}
 */
export function moved(entries, before, after) {
  const [old, now] = [before.split("\n"), after.split("\n")];
  // A quoted cell may hold a line's end, and then the lines below it are not the rows.
  const plain = (/** @type {string[]} */ lines) =>
    [...lines, '"'].findIndex((line) => line.split('"').length % 2 === 0);
  const [start, end] = commonEnds(old, now);
  const isOneLine = old.length === now.length && start + end + 1 === old.length;
  const [oldPlaces, places] = [old, now].map(placesOfSingleLines);

  /** @type {(at: number, cell?: string) => number | undefined} */
  function place(at, cell) {
    if (at < start) return at;
    if (at >= old.length - end) return at + now.length - old.length;
    if (isOneLine) return keepsCell(old[at], now[at], cell) ? at : undefined;
    return oldPlaces.get(old[at]) === at ? places.get(old[at]) : undefined;
  }
  const [oldPlain, nowPlain] = [plain(old), plain(now)];
  return entries.flatMap(([row, text, cell]) => {
    if (row <= start && start <= oldPlain) return [[row, text, cell]];
    const at = row <= oldPlain ? place(row - 1, cell) : undefined;
    return at !== undefined && at < nowPlain ? [[at + 1, text, cell]] : [];
  });
}

/**
 * How many items are alike from the start, and how many of the rest from the end.
 * @type {(before: ArrayLike<string>, after: ArrayLike<string>) => [number, number]}
 */
function commonEnds(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  const last = (/** @type {ArrayLike<string>} */ items) => items[items.length - 1 - end];
  while (start + end < shorter && last(before) === last(after)) end++;
  return [start, end];
}

/** A line that stands twice has no place. */
function placesOfSingleLines(/** @type {string[]} */ lines) {
  /** @type {Map<string, number | undefined>} */
  const places = new Map();
  lines.forEach((line, at) => places.set(line, places.has(line) ? undefined : at));
  return places;
}

/**
 * Whether a line has changed in one cell, and that is not `cell`. Any separator may be the list's.
 * @type {(before: string, after: string, cell?: string) => boolean}
 */
function keepsCell(before, after, cell) {
  if (cell === undefined) return false;
  const pieces = (/** @type {string} */ text) => text.split(/[\t,;|"]/).map((it) => it.trim());
  const [old, now] = [pieces(before), pieces(after)];
  const [start, end] = commonEnds(old, now);
  const gone = old.slice(start, old.length - end);
  return gone.length <= 1 && !gone.some((piece) => pieces(cell).includes(piece));
}
