// Saving and opening the settings for labels, as the command's job file.

import { drop } from "./carried.js";
import { byId, onClick, onFile } from "./dom.js";
import { offerUndo } from "./earlier.js";
import { showProblem } from "./forms.js";
import { changed, loadMenus } from "./list.js";
import { lists } from "./modules.js";
import { state } from "./state.js";
import { busy, bytesOf, copyOf, download } from "./work.js";

const MOST_MEGABYTES = 1;

const { job, labels } = state;
const problem = byId("job-problem");

/** @type {(settings: typeof job, jobFile: string, hasUndo?: boolean) => Promise<void>} */
function replaceSettings(settings, jobFile, hasUndo) {
  if (!hasUndo) offerUndo("job-buttons", "Your earlier settings were set aside");
  Object.assign(job, settings);
  Object.assign(labels, { jobFile, fromFile: structuredClone(settings), dropped: {}, asked: {} });
  // A file may have these from the run that it was saved with.
  drop(["start", "withSuspects"]);
  return changed();
}

/**
 * @param {File} file
 * @param {boolean} [hasUndo] Whether the undo that is on offer brings the settings back too.
 */
export function openJob(file, hasUndo) {
  const open = async () => {
    const { name, blob } = await copyOf(file, MOST_MEGABYTES);
    await loadMenus();
    const opened = await lists.openJob(await bytesOf(blob)).catch((error) => {
      throw new Error(`cannot open ${name}: ${error.message}`);
    });
    await replaceSettings(opened, name, hasUndo);
  };
  showProblem(problem);
  return busy(open().catch((error) => showProblem(problem, error)));
}

onClick("job-save", () => download(problem, () => loadMenus().then(() => lists.saveJob(job))));
onFile("job-open", ["toml"], (file) => openJob(file));
onClick("job-close", async () => {
  replaceSettings(structuredClone((await loadMenus()).emptyJob), "");
  byId("job-open").focus();
});
