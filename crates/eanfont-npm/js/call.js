import { EanfontError } from "./error.js";

/**
 * Calls a function of a WebAssembly module, which checks the arguments.
 * @template T
 * @param {(given: string[]) => T} work
 * @param {unknown} first
 * @param {object | null} [options]
 */
export function call(work, first, options) {
  if (Object.prototype.toString.call(options ?? {}) !== "[object Object]") {
    const message = "the options must be a plain object; in map(), write (n) => encode(n)";
    throw new EanfontError(message, "bad-argument");
  }
  const given = described("", first);
  for (const name in options) given.push(...described(name, Reflect.get(options, name)));
  try {
    return work(given);
  } catch (thrown) {
    throw Array.isArray(thrown) ? new EanfontError(thrown[1], thrown[0]) : thrown;
  }
}

/** @param {string} name @param {unknown} value */
function described(name, value) {
  const type = typeof (value ?? undefined);
  const text = type === "object" ? "" : String(value);
  // On its way in, a lone surrogate would silently become U+FFFD.
  return [name, /\p{Cs}/u.test(text) ? "broken" : type, text];
}
