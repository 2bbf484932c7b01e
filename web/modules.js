// The compiled libraries. Each module is loaded when it is first called, and runs in a worker of its
// own, so that a long list never freezes the page.

import { released } from "./dom.js";

/** @typedef {import("wasm/symbol").Problem} Problem */

/**
 * A module's functions, as they are called from outside its worker.
 * @template M
 * @typedef {{[K in keyof M]: M[K] extends (...given: infer A) => infer R ? (...given: A) => Promise<R> : never}} Remote
 */

/** A refusal, with the name of the control that must change if one is known. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor({ message, control }) {
    super(message);
    this.control = control;
  }
}

/** The module stopped in the middle of a call, as it does when a library panics. */
export class Trap extends Error {}

/**
 * The address of a worker's source, or of a text to download. A script tag is the only way to load a
 * file in a page that is opened from disk.
 * @param {string} name
 * @returns {Promise<string>}
 */
export function load(name, type = "text/javascript") {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `modules/${name}.js`;
    script.addEventListener("source", (event) => {
      const source = /** @type {CustomEvent<string>} */ (event).detail;
      resolve(URL.createObjectURL(new Blob([source], { type })));
    });
    script.onload = script.onerror = () => {
      script.remove();
      const remedy = "check your connection, or unpack the whole zip, and try again";
      reject(new Error(`a part of this page did not load; ${remedy}`));
    };
    document.head.append(script);
  });
}

/** @type {Map<string, (reply: {trap: string}) => void>} What ends each module's present call. */
const ends = new Map();

/** Ends a module's present call with a {@link Trap}. */
export const stop = (/** @type {string} */ name) => ends.get(name)?.({ trap: "it was stopped" });

/** @param {string} name */
function remote(name) {
  /** @type {string | undefined} */
  let source;
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Promise<unknown>} */
  let queue = Promise.resolve();

  /** @type {(call: string, given: unknown[]) => Promise<unknown>} */
  async function send(call, given) {
    source ??= await load(name);
    const own = (worker ??= new Worker(source));
    /** @type {{value?: unknown, problem?: Problem, trap?: string}} */
    const reply = await new Promise((resolve) => {
      ends.set(name, resolve);
      own.onmessage = (event) => resolve(event.data);
      own.onerror = (event) => resolve({ trap: event.message ?? "it cannot start" });
      own.postMessage([call, given]);
    });
    // Its result may move what is on the screen.
    await released();
    if (reply.trap !== undefined) {
      // Its memory can no longer be trusted, so the next call gets a new one.
      own.terminate();
      worker = undefined;
      throw new Trap(`the page could not finish this (${reply.trap})`);
    }
    if (reply.problem) throw new Refusal(reply.problem);
    return reply.value;
  }

  /** @type {(target: object, call: string) => (...given: unknown[]) => Promise<unknown>} */
  const get =
    (_, call) =>
    (...given) => {
      const result = queue.then(() => send(call, given));
      queue = result.catch(() => {});
      return result;
    };
  return new Proxy({}, { get });
}

export const symbols = /** @type {Remote<typeof import("wasm/symbol")>} */ (remote("symbol"));
export const fonts = /** @type {Remote<typeof import("wasm/font")>} */ (remote("font"));
export const lists = /** @type {Remote<typeof import("wasm/list")>} */ (remote("list"));
export const verifier = /** @type {Remote<typeof import("wasm/verify")>} */ (remote("verify"));
