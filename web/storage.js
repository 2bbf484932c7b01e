// Keeps the state in this browser's own database, which all of the page's tabs share.
//
// A list with its corrections and settings is one record, a "work", and a tab holds one of them.
// Each change stores the work under a new stamp, and deletes only the stamp that this tab held. So two
// tabs that change the same work leave two, and none can replace what another has stored.

import { emptyList, standardLabels, state, unset } from "./state.js";
import { busy } from "./work.js";

/** @typedef {Pick<typeof state, "list" | "job" | "labels"> & {stamp: string, time: number}} Work */

const [DATABASE, STORE] = ["eanfont", "page"];
/** The key under which version 1 kept the whole state. */
const VERSION_1 = "state";
/** Changes when everything is forgotten, so that an older tab cannot store it all again. */
const ERA = "era";
/** Of works that hold nothing but a list and its settings, the older ones are removed. */
const MOST_PLAIN_WORKS = 10;

const { list, job, labels, ...sections } = state;
const tabs = new BroadcastChannel(DATABASE);

/** @type {IDBDatabase | undefined} */
let database;
/** @type {string | undefined} */
let era;
let held = "";
/** @type {Work[]} The newest comes first. */
let works = [];
/** @type {(isKept: boolean) => void} */
let listener = () => {};

/** Every work but this tab's own. */
export const otherWorks = () => works.filter((work) => work.stamp !== held);

/** @param {typeof listener} hear It hears of each change by any tab, and of a failure to keep one. */
export const onStored = (hear) => void (listener = hear);

const newStamp = () => `work ${Math.random()}`;

/** @type {(stamp: string) => Work} */
const ownWork = (stamp) => structuredClone({ list, job, labels, stamp, time: Date.now() });

/** @type {(records: Partial<Work>[]) => Work[]} */
const worksAmong = (records) =>
  /** @type {Work[]} */ (records.filter((it) => it.stamp)).sort((a, b) => b.time - a.time);

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {(transaction: IDBTransaction) => Promise<unknown>} */
const completion = (transaction) =>
  new Promise((resolve, reject) =>
    Object.assign(transaction, { oncomplete: resolve, onabort: reject }),
  );

/** @param {string} stamp */
function hold(stamp) {
  held = stamp;
  // A reload then finds this tab's own work, and not the newest.
  if (database) sessionStorage.setItem(DATABASE, stamp);
}

/** Restores what was kept, and says whether this browser keeps anything. */
export async function restore() {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const opened = await result(opening);
    const store = opened.transaction(STORE, "readwrite").objectStore(STORE);
    await migrate(store);
    for (const [name, section] of Object.entries(sections)) {
      Object.assign(section, await result(store.get(name)));
    }
    era = await result(store.get(ERA));
    works = worksAmong(await result(store.getAll()));
    const own = works.find((work) => work.stamp === sessionStorage.getItem(DATABASE)) ?? works[0];
    database = opened;
    if (own) take(own);
    return true;
  } catch {
    return false;
  }
}

/** @param {IDBObjectStore} store */
async function migrate(store) {
  const record = await result(store.get(VERSION_1));
  if (!record) return;
  const { list, job, labels, ...others } = record;
  for (const [name, section] of Object.entries(others)) store.put(section, name);
  const work = {
    list: { ...emptyList(), ...list },
    job,
    labels: { ...standardLabels(), ...labels },
    stamp: newStamp(),
    time: Date.now(),
  };
  store.put(work, work.stamp);
  store.delete(VERSION_1);
}

/**
 * Makes any change to the database, and reads its works anew.
 * @param {(store: IDBObjectStore) => unknown} [change]
 */
async function transact(change) {
  if (!database) return listener(false);
  try {
    const transaction = database.transaction(STORE, change ? "readwrite" : "readonly");
    const store = transaction.objectStore(STORE);
    const present = store.get(ERA);
    present.onsuccess = () => {
      if (present.result === era) return;
      transaction.abort();
      location.reload();
    };
    change?.(store);
    const records = store.getAll();
    await busy(completion(transaction));
    works = worksAmong(records.result);
    if (change) tabs.postMessage("changed");
    listener(true);
  } catch {
    listener(false);
  }
}

/** @param {(keyof typeof sections)[]} names */
export const keep = (...names) =>
  transact((store) => names.forEach((name) => store.put(sections[name], name)));

export function keepWork() {
  const [last, work] = [held, ownWork(newStamp())];
  hold(work.stamp);
  return transact((store) => {
    store.delete(last);
    store.put(work, work.stamp);
  });
}

/** Lets go of this tab's work as it is now, so that the next change leaves it in the database. */
export function setAside() {
  const work = ownWork(held || newStamp());
  const isPlain = (/** @type {Work} */ { list }) =>
    list.corrections.length + list.assigned.length === 0;
  const old = otherWorks().filter(isPlain).slice(MOST_PLAIN_WORKS);
  hold("");
  transact((store) => {
    old.forEach(({ stamp }) => store.delete(stamp));
    store.put(work, work.stamp);
  });
  return work;
}

/** Makes a work this tab's own. */
export function take(/** @type {Work} */ work) {
  const own = structuredClone(work);
  Object.assign(list, emptyList(), own.list);
  Object.keys(job).forEach((name) => unset(job, name));
  Object.assign(job, own.job);
  Object.assign(labels, standardLabels(), own.labels);
  hold(work.stamp);
}

export const remove = (/** @type {Work} */ { stamp }) => transact((store) => store.delete(stamp));

/** Empties the database, and starts every tab anew. */
export async function forget() {
  await transact((store) => {
    store.clear();
    store.put(String(Math.random()), ERA);
  });
  // If that failed, this tab says so and stays.
  await transact();
}

tabs.onmessage = () => transact();
