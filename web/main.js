// Shows the job that the address names, and takes dropped files to the job that reads them.

import * as barcode from "./barcode.js";
import * as check from "./check.js";
import "./checked.js";
import { byId } from "./dom.js";
import { showWorks } from "./earlier.js";
import * as font from "./font.js";
import { showProblem } from "./forms.js";
import { openJob } from "./job-file.js";
import * as labels from "./labels.js";
import { showListIn } from "./list.js";
import { load } from "./modules.js";
import * as source from "./source.js";
import { hasRows, state } from "./state.js";
import { restore } from "./storage.js";
import { busy, BYTES, save } from "./work.js";

const problem = byId("page-problem");

const isOpen = (/** @type {string} */ id) => byId(id, HTMLDetailsElement).open;

function showOffice() {
  if (isOpen("fill-in")) showListIn("office-list");
  if (isOpen("font")) font.update();
}

/** @type {Record<string, () => unknown>} */
const JOBS = {
  barcode: barcode.update,
  labels: labels.show,
  office: showOffice,
  check: check.show,
};

const currentJob = () => Object.keys(JOBS).find((id) => location.hash === `#${id}`) ?? "barcode";

function showJob() {
  const job = currentJob();
  for (const id of Object.keys(JOBS)) {
    byId(id).hidden = id !== job;
    byId(`to-${id}`).ariaCurrent = id === job ? "page" : null;
  }
  document.title = `${byId(`${job}-title`).textContent} · eanfont`;
  byId("checked", HTMLDetailsElement).open = job === "office";
  JOBS[job]();
}

/** Takes files that were dropped together: any to check, and one list with its settings. */
async function take(/** @type {File[]} */ files) {
  /** @param {string[]} endings */
  const ending = (endings) =>
    files.filter((file) => endings.includes(file.name.toLowerCase().split(".").at(-1) ?? ""));
  const [documents, lists, jobs] = [check.ENDINGS, source.ENDINGS, ["toml"]].map(ending);
  const other = files.find((file) => ![...documents, ...lists, ...jobs].includes(file));
  if (other) {
    const known = "a list (XLSX, ODS or CSV), saved settings, or a PDF, PNG or JPEG to check";
    throw new Error(`nothing was opened: ${other.name} is not ${known}`);
  } else if (lists.length > 1 || jobs.length > 1) {
    throw new Error("nothing was opened: drop one list, and one file of settings, at a time");
  }
  const job = currentJob();
  if (documents.length > 0) location.hash = "check";
  else if (job === "office" && jobs.length === 0) byId("fill-in", HTMLDetailsElement).open = true;
  else if (job !== "check" || jobs.length > 0) location.hash = "labels";
  // A correction that is being typed belongs to the list that is still there.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  const replacesList = lists.length > 0 && hasRows(state.list);
  if (lists.length > 0) await source.openList(lists[0]);
  if (jobs.length > 0) await openJob(jobs[0], replacesList);
  if (lists.length > 0 && currentJob() === "check") check.compare();
  if (documents.length > 0) await check.openDocuments(...documents);
}

function takeDrops() {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  const mark = (/** @type {boolean} */ is) => document.body.classList.toggle("dropping", is);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    showProblem(problem);
    busy(take([...(event.dataTransfer?.files ?? [])])).catch(refuse);
  });
}

/** A browser shows a text file from disk in place of saving it, so a script brings its text. */
function saveModules() {
  for (const link of document.querySelectorAll("a")) {
    const name = link.pathname.match(/\w+\.bas$/)?.[0];
    if (!name) continue;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      busy(load(name, BYTES)).then((address) => save(name, address), refuse);
    });
  }
}

/** @param {unknown} error */
function refuse(error) {
  showProblem(problem, error);
  problem.scrollIntoView({ block: "nearest" });
}

async function start() {
  for (const menu of document.querySelectorAll("select[name=dpi]")) {
    menu.append(byId("printers", HTMLTemplateElement).content.cloneNode(true));
  }
  const remembers = await restore();
  byId("remembers").hidden = !remembers;
  showWorks();
  byId("unready").remove();
  addEventListener("hashchange", () => {
    showProblem(problem);
    showJob();
    byId(`${currentJob()}-title`).focus({ preventScroll: true });
    scrollTo(0, 0);
  });
  for (const id of ["fill-in", "font"]) byId(id).addEventListener("toggle", showOffice);
  saveModules();
  takeDrops();
  showJob();
}

busy(start());
