// Saving and opening the settings for labels, as the command's job file.

import { drop } from "./carried.js";
import { byId, onClick, onFile } from "./dom.js";
import { enteredIn, offerUndo } from "./earlier.js";
import { showProblem } from "./forms.js";
import { changed, loadMenus } from "./list.js";
import { lists } from "./modules.js";
import { state } from "./state.js";
import { busy, bytesOf, copyOf, download } from "./work.js";

const MOST_MEGABYTES = 1;

const { list, job, labels } = state;
const problem = byId("job-problem");

/** @type {(settings: typeof job, jobFile: string) => Promise<void>} */
function replaceSettings(settings, jobFile) {
  // Corrections and new numbers are for the cells of the column that was read before.
  const leavesCells = settings.column !== job.column || settings.sheet !== job.sheet;
  const lost = ["your earlier settings", ...(leavesCells ? enteredIn(list) : [])];
  offerUndo("job-buttons", `Set aside: ${lost.join(" and ")}`);
  if (leavesCells) Object.assign(list, { corrections: [], assigned: [] });
  Object.assign(job, settings);
  Object.assign(labels, { jobFile, dropped: {}, asked: {} });
  // A file may have these from the run that it was saved with.
  drop(["start", "withSuspects"]);
  return changed();
}

/** @param {File} file */
export function openJob(file) {
  const open = async () => {
    const { name, blob } = await copyOf(file, MOST_MEGABYTES);
    await loadMenus();
    const opened = await lists.openJob(await bytesOf(blob)).catch((error) => {
      throw new Error(`cannot open ${name}: ${error.message}`);
    });
    await replaceSettings(opened, name);
  };
  showProblem(problem);
  return busy(open().catch((error) => showProblem(problem, error)));
}

onClick("job-save", () => download(problem, () => loadMenus().then(() => lists.saveJob(job))));
onFile("job-open", ["toml"], openJob);
onClick("job-close", async () => {
  replaceSettings(structuredClone((await loadMenus()).emptyJob), "");
  byId("job-open").focus();
});
