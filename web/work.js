// Work that takes time: bringing a view up to date, and making a file.

import { showProblem } from "./forms.js";

/** @type {Set<Promise<unknown>>} */
const running = new Set();

/**
 * Shows that the page is busy until `work` is done.
 * @template T
 * @param {Promise<T>} work
 */
export async function busy(work) {
  running.add(work);
  document.body.toggleAttribute("data-busy", true);
  try {
    return await work;
  } finally {
    running.delete(work);
    document.body.toggleAttribute("data-busy", running.size > 0);
  }
}

/**
 * Makes `update` run once at a time. Calls that come meanwhile become one further run, and `isStale`
 * tells the present one to show nothing more. Each call resolves when the view is up to date.
 * @param {(isStale: () => boolean) => Promise<void>} update
 */
export function updater(update) {
  /** @type {Promise<void> | undefined} */
  let current;
  let isWanted = false;
  async function run() {
    try {
      while (isWanted) {
        isWanted = false;
        await update(() => isWanted);
      }
    } finally {
      current = undefined;
    }
  }
  const ask = () => {
    isWanted = true;
    return (current ??= busy(run()));
  };
  return Object.assign(ask, { done: async () => current });
}

/**
 * Gives `load`'s result, and calls it again only if it failed.
 * @template T
 * @param {() => Promise<T>} load
 */
export function once(load) {
  /** @type {Promise<T> | undefined} */
  let loaded;
  return () =>
    (loaded ??= load().catch((error) => {
      loaded = undefined;
      throw error;
    }));
}

/**
 * Downloads the file that `make` gives, or says in `problem` why there is none. Gives its notes.
 * @param {HTMLElement} problem
 * @param {() => Promise<import("wasm/symbol").Download>} make
 */
export async function download(problem, make) {
  try {
    const { name, bytes, notes } = await busy(make());
    save(name, URL.createObjectURL(blob(bytes, BYTES)));
    return notes;
  } catch (error) {
    showProblem(problem, error);
    return [];
  }
}

/** The type under which a browser leaves a file's name alone. */
export const BYTES = "application/octet-stream";

/** @type {(name: string, address: string) => void} */
export function save(name, address) {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @type {(content: Uint8Array | string, type: string) => Blob} */
export const blob = (content, type) => new Blob([/** @type {BlobPart} */ (content)], { type });

/**
 * A copy of a file that the user chose, which lasts even if the file is changed or moved.
 * @param {File} file
 * @param {number} megabytes The most that the page takes.
 */
export async function copyOf(file, megabytes) {
  if (file.size > megabytes * 1e6) {
    throw new Error(`${file.name} is larger than the page’s limit of ${megabytes} MB; split it`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`cannot read ${file.name}; choose a file, and not a folder`);
  });
  return { name: file.name, blob: new Blob([bytes]) };
}

/** @type {(content: Blob) => Promise<Uint8Array>} */
export const bytesOf = async (content) => new Uint8Array(await content.arrayBuffer());
