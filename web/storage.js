// Keeps the state in this browser's own database, which all of the page's tabs share.
//
// A list with its corrections and settings is one record, a "work", and a tab holds one of them.
// Each change stores the work under a new stamp, and deletes only the stamp that this tab held. So two
// tabs that change the same work leave two, and none can replace what another has stored. In-store
// numbers that were given out belong to no work, since they hold for all.

import { emptyList, standardLabels, state, unset } from "./state.js";
import { busy } from "./work.js";

/** @typedef {Pick<typeof state, "list" | "job" | "labels"> & {stamp: string, time: number}} Work */

/** @typedef {{id: string, numbers: import("./state.js").Entry[]}} Batch Numbers given at once. */

const [DATABASE, STORE] = ["eanfont", "page"];
/** The key under which version 1 kept the whole state. */
const VERSION_1 = "state";
/** Changes when everything is forgotten, so that an older tab cannot store it all again. */
const ERA = "era";
/** Of the lists that have no corrections, the older ones are removed. */
const MOST_PLAIN_LISTS = 10;

const { list, job, labels, ...sections } = state;
const tabs = new BroadcastChannel(DATABASE);

/** @type {IDBDatabase | undefined} */
let database;
/** @type {string | undefined} */
let era;
let held = { stamp: "", time: 0 };
/** @type {Work[]} The newest comes first. */
let works = [];
/** @type {Batch[]} */
let batches = [];
/** @type {Partial<typeof sections>} Those that this tab has changed. */
let own = {};
let isKept = true;
/** @type {(isKept: boolean) => void} */
let listener = () => {};

/** Every work but this tab's own. */
export const otherWorks = () => works.filter((work) => work.stamp !== held.stamp);

export const givenNumbers = () => batches.flatMap((batch) => batch.numbers);

/** @param {typeof listener} hear It hears of each change by any tab, and of a failure to keep one. */
export const onStored = (hear) => void (listener = hear);

const newStamp = () => ({ stamp: `work ${Math.random()}`, time: Date.now() });

/** @returns {Work} */
const ownWork = () => structuredClone({ list, job, labels, ...held });

/** @param {(Work & Batch)[]} records */
function read(records) {
  works = records.filter((record) => record.stamp).sort((a, b) => b.time - a.time);
  batches = records.filter((record) => record.numbers);
}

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

/** Notes what is this tab's own, so that a reload finds that and not another tab's. */
function hold({ stamp, time } = held) {
  held = { stamp, time };
  try {
    sessionStorage.setItem(DATABASE, JSON.stringify({ era, stamp, own }));
  } catch {
    // A reload then finds the newest.
  }
}

/** Restores what was kept, and says whether this browser keeps anything. */
export async function restore() {
  try {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const opened = await result(opening);
    const store = opened.transaction(STORE, "readwrite").objectStore(STORE);
    await migrate(store);
    era = await result(store.get(ERA));
    const noted = JSON.parse(sessionStorage.getItem(DATABASE) ?? "{}");
    if (noted.era === era) own = noted.own ?? {};
    for (const [name, section] of Object.entries(sections)) {
      Object.assign(section, Reflect.get(own, name) ?? (await result(store.get(name))));
    }
    read(await result(store.getAll()));
    database = opened;
    const work = works.find((work) => work.stamp === noted.stamp) ?? works[0];
    if (work) take(work);
    hold();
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
    list: { ...emptyList(), ...list, corrections: [], byRow: list.corrections },
    job,
    labels: { ...standardLabels(), ...labels, fromFile: labels.jobFile ? job : {} },
    ...newStamp(),
  };
  store.put(work, work.stamp);
  store.delete(VERSION_1);
}

/**
 * Makes any change to the database, and reads its works and numbers anew.
 * @param {(store: IDBObjectStore) => unknown} [change]
 */
async function transact(change) {
  try {
    if (!database) throw new Error("there is no database");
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
    // After a failure, this tab knows more than the database.
    if (change || isKept) read(records.result);
    if (change) tabs.postMessage("changed");
    isKept ||= Boolean(change);
  } catch {
    isKept = false;
  }
  listener(isKept);
}

export const refresh = () => transact();

/** @param {(keyof typeof sections)[]} names */
export function keep(...names) {
  for (const name of names) Reflect.set(own, name, sections[name]);
  hold();
  return transact((store) => names.forEach((name) => store.put(sections[name], name)));
}

export function keepWork() {
  const last = held.stamp;
  hold(newStamp());
  const work = ownWork();
  return transact((store) => {
    store.delete(last);
    store.put(work, work.stamp);
  });
}

/** Lets go of this tab's work as it is now, so that the next change leaves it in the database. */
export function setAside() {
  if (!held.stamp) hold(newStamp());
  const [work, newer] = [ownWork(), new Set()];
  const old = otherWorks().filter(({ list: { file, text, corrections, byRow } }) => {
    if (corrections.length > 0 || byRow) return false;
    const source = file ? `${file.name} ${file.blob.size}` : text;
    return newer.has(source) || newer.add(source).size > MOST_PLAIN_LISTS;
  });
  hold({ stamp: "", time: 0 });
  transact((store) => {
    old.forEach(({ stamp }) => store.delete(stamp));
    store.put(work, work.stamp);
  });
  return work;
}

/** Makes a work this tab's own, and the newest. */
export function reopen(/** @type {Work} */ work) {
  take({ ...work, time: Date.now() });
  return transact((store) => store.put(ownWork(), work.stamp));
}

function take(/** @type {Work} */ work) {
  const copy = structuredClone(work);
  Object.assign(list, emptyList(), copy.list);
  Object.keys(job).forEach((name) => unset(job, name));
  Object.assign(job, copy.job);
  Object.assign(labels, standardLabels(), copy.labels);
  hold(work);
}

export const remove = (/** @type {Work} */ { stamp }) => transact((store) => store.delete(stamp));

/** @param {Batch["numbers"]} numbers */
export function giveOut(numbers) {
  const batch = { id: `numbers ${Math.random()}`, numbers };
  batches.push(batch);
  return transact((store) => store.put(batch, batch.id));
}

/** @param {Set<string>} numbers */
export function takeBack(numbers) {
  for (const batch of batches)
    batch.numbers = batch.numbers.filter(({ text }) => !numbers.has(text));
  return transact((store) => batches.forEach((batch) => store.put(batch, batch.id)));
}

/** Empties the database, and starts every tab anew. */
export async function forget() {
  await transact((store) => {
    store.clear();
    store.put(String(Math.random()), ERA);
  });
  // If that failed, this tab says so and stays.
  await refresh();
}

tabs.onmessage = async () => {
  await refresh();
  // Another tab has gone on from the same work, or removed it, and this one still shows it.
  const isGone = isKept && held.stamp && !works.some((work) => work.stamp === held.stamp);
  if (isGone) transact((store) => store.put(ownWork(), held.stamp));
};
