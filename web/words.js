// Numbers and the libraries' messages, as they are shown.

/**
 * A library's message starts in lower case, and has no final full stop.
 * @type {(message: string) => string}
 */
export const sentence = (message) =>
  message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$|\n/.test(message) ? "" : ".");

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/**
 * As in "rows 2 to 9, 12".
 * @param {number[]} numbers In rising order.
 */
export function rowsNamed(numbers) {
  /** @type {[number, number][]} */
  const runs = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  const named = runs.map(([first, last]) => (first === last ? first : `${first} to ${last}`));
  return `${numbers.length === 1 ? "row" : "rows"} ${named.join(", ")}`;
}
