// The checked list, to take back to a spreadsheet: as a file, or as a column of barcode text.

import { choicesIn, showChoices } from "./choices.js";
import { byId, make, onClick, onCopy, showMessages } from "./dom.js";
import { bind, fill, showProblem, showTicks } from "./forms.js";
import {
  currentReading,
  listChoices,
  onReading,
  requestToUse,
  unanswered,
  update,
} from "./list.js";
import { lists } from "./modules.js";
import { state } from "./state.js";
import { keep } from "./storage.js";
import { rowsNamed } from "./words.js";
import { download } from "./work.js";

/** The retail fonts draw it as crosses, so that a row without a barcode is seen. */
const NO_BARCODE = "???";

const { output } = state;
const problem = byId("checked-problem");

/** One line for each row of the list, so that it can be pasted beside it. */
async function column() {
  const hasNotes = byId("with-notes", HTMLInputElement).checked;
  await requestToUse();
  const rows = (await currentReading())?.rows ?? [];
  const lines = Array(rows.at(-1)?.number ?? 0).fill("\n");
  for (const { number, state, text, note } of rows) {
    const cell = text || (state === "other" ? "" : NO_BARCODE);
    lines[number - 1] = hasNotes ? `${cell}\t${note.replace(/\s+/g, " ")}\n` : `${cell}\n`;
  }
  return lines.join("");
}

function changed() {
  keep("output");
  update();
}

/** @param {string[]} print */
function choosePrinted(print) {
  output.print = print;
  changed();
}

onReading(async () => {
  const { fonts = [], rows = [], columns = [] } = (await currentReading()) ?? {};
  const lines = fonts.map(({ family, points, rows }) => {
    const which = fonts.length === 1 ? "the column" : rowsNamed(rows);
    return make("li", {}, `Set ${which} in `, make("b", {}, family), ` at ${points} pt.`);
  });
  const suspects = rows.filter((row) => row.state === "check").map((row) => row.number);
  if (suspects.length > 0)
    lines.push(make("li", {}, `Check ${rowsNamed(suspects)} before you print.`));
  byId("column-fonts").replaceChildren(...lines);
  byId("column-fonts").classList.toggle("warning", lines.length > 1);

  byId("output-text").hidden = !fonts.some((font) => font.takesText);
  fill(byId("checked"), output);
  showTicks(byId("printed"), columns, output.print, choosePrinted);
  const printed = { words: `Columns to print: ${output.print.join(", ")}` };
  showChoices("checked-choices", [
    ...listChoices(),
    ...choicesIn("checked", output),
    ...(output.print.length > 0 ? [{ ...printed, undo: () => choosePrinted([]) }] : []),
  ]);
  showProblem(problem, unanswered());
});

bind(byId("checked"), output, changed);
onCopy("copy-column", column);
for (const format of ["xlsx", "csv"]) {
  onClick(`save-${format}`, async () => {
    const make = async () => lists.checkedList(await requestToUse(), format);
    showMessages("checked-notes", await download(problem, make), "hint");
  });
}
