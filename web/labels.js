// Print labels: the job's controls, and the downloads.

import { CAPTIONS, drop, EXTRAS, FIELDS, NO_COLUMN } from "./carried.js";
import { choicesIn, showChoices } from "./choices.js";
import { byId, onClick, onFile } from "./dom.js";
import { bind, fill, setChoices, showProblem, showTicks } from "./forms.js";
import * as list from "./list.js";
import { lists } from "./modules.js";
import { showPlan } from "./plan.js";
import { state } from "./state.js";
import { showStock, stockControls } from "./stock.js";
import { keepWork } from "./storage.js";
import { busy, copyOf, download, once, updater } from "./work.js";

/** @typedef {import("wasm/list").Column} Column */

const MOST_MEGABYTES = 50;

const { job, labels } = state;
const form = byId("job");
const problem = byId("labels-problem");
const namePattern = byId("name-pattern", HTMLInputElement);

/** @type {import("wasm/list").Plan | undefined} */
let plan;

const start = once(async () => {
  stockControls((await list.loadMenus()).stocks, list.changed);
  bind(form, job, (name) => {
    // A field's column alone would make the labels GS1-128.
    if (name === "gs1" && !job.gs1) drop(FIELDS);
    const changesReading = [...FIELDS, "gs1", "elseCode", "beside", "domain"].includes(name);
    return changesReading || name in labels.dropped ? list.changed() : changed();
  });
});

export const show = () => list.showListIn("labels-list");

const update = updater(async (isStale) => {
  if (byId("labels").hidden) return;
  const reading = await list.currentReading();
  /** @type {unknown} */
  let error;
  try {
    await start();
    const question = list.unanswered();
    if (question) throw question;
    plan = reading?.rows.length ? await lists.plan(await list.listRequest()) : undefined;
  } catch (thrown) {
    [plan, error] = [undefined, thrown];
  }
  if (isStale()) return;
  if (job.text) {
    showControls(reading?.columns ?? []);
    showChoices("labels-choices", choices());
  }
  showProblem(problem, error);
  await showPlan(plan, reading?.rows ?? []);
});

function changed() {
  keepWork();
  update();
}

/** @param {Partial<typeof job>} values */
function choose(values) {
  Object.assign(job, values);
  changed();
}

/** @param {Column[]} columns */
function showControls(columns) {
  /** @param {string} name */
  const menu = (name) => /** @type {HTMLSelectElement} */ (form.querySelector(`[name=${name}]`));
  const found = new Map(plan?.columns);
  for (const name of [...CAPTIONS, ...FIELDS]) {
    const own = columns[found.get(name) ?? -1]?.label ?? "None";
    const label = plan && !job[name] ? `${own} (automatic)` : "Automatic";
    setChoices(menu(name), [{ value: "", label }, { value: NO_COLUMN, label: "None" }, ...columns]);
  }
  for (const name of EXTRAS) setChoices(menu(name), [{ value: "", label: "None" }, ...columns]);
  showTicks(byId("lines-field"), columns, job.text, (text) => choose({ text }));
  showStock(plan?.stock);
  const isForPallets = job.kind === "sscc";
  job.gs1 ||= !isForPallets && FIELDS.some((name) => job[name] && job[name] !== NO_COLUMN);
  byId("gs1-tick").hidden = isForPallets;
  fill(form, job);
  if (document.activeElement !== namePattern) {
    namePattern.value = job.name.includes("{") ? job.name : "";
  }
  if (plan?.hasSuspects) byId("suspects").hidden = false;

  const copies = columns[plan?.unusedCopies ?? -1];
  byId("use-copies").hidden = !copies;
  byId("use-copies").textContent = `Take the copies from “${copies?.label ?? ""}”`;
  byId("use-copies").onclick = () => choose({ copiesColumn: copies.value });
  byId("job-in-use").hidden = !labels.jobFile;
  byId("job-name").textContent = labels.jobFile;
  byId("font-field").hidden = !plan?.lacksLetters && labels.fonts.length === 0;
  byId("font-names").textContent = labels.fonts.map((font) => font.name).join(", ");
  byId("font-remove").hidden = labels.fonts.length === 0;
}

/** @returns {import("./choices.js").Choice[]} */
function choices() {
  const lines = job.text.map((line) => ({
    words: `Further line: ${line}`,
    undo: () => choose({ text: job.text.filter((other) => other !== line) }),
  }));
  const next = {
    words: `The next list starts at label ${labels.nextStart}`,
    undo: () => startNextAt(""),
  };
  return [
    ...(plan ? [{ words: plan.stock }] : []),
    ...list.listChoices(),
    ...choicesIn("job", job),
    ...lines,
    ...(labels.nextStart ? [next] : []),
  ];
}

/** @param {string} place */
function startNextAt(place) {
  labels.nextStart = place;
  changed();
}

list.onReading(update);
namePattern.addEventListener("input", () => choose({ name: namePattern.value }));
byId("line-pattern").addEventListener("change", () => {
  const field = byId("line-pattern", HTMLInputElement);
  if (field.value.trim()) choose({ text: [...job.text, field.value.trim()] });
  field.value = "";
});
for (const format of ["pdf", "zpl"]) {
  onClick(`save-${format}`, async () => {
    await download(problem, async () => lists.labelFile(await list.requestToUse(), format));
    // The next list goes on from what was printed last.
    await update.done();
    if (labels.nextStart && plan) startNextAt(String(plan.nextStart ?? ""));
  });
}
onClick("next-start", () => startNextAt(String(plan?.nextStart ?? "")));
onFile("font-open", ["ttf", "otf", "ttc"], (file) =>
  busy(copyOf(file, MOST_MEGABYTES)).then(
    (font) => {
      labels.fonts.push(font);
      changed();
    },
    (error) => showProblem(problem, error),
  ),
);
onClick("font-remove", () => {
  labels.fonts = [];
  changed();
});
