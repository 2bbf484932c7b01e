// The checked list, to take back to a spreadsheet: as a file, or as a column of barcode text.

import { byId, make, onClick, onCopy } from "./dom.js";
import { currentReading, listRequest, onReading } from "./list.js";
import { lists } from "./modules.js";
import { rowsNamed } from "./words.js";
import { download } from "./work.js";

/** The retail fonts draw it as crosses, so that a row without a barcode is seen. */
const NO_BARCODE = "???";

/** One line for each row of the list, so that it can be pasted beside it. */
async function column() {
  const hasNotes = byId("with-notes", HTMLInputElement).checked;
  const rows = (await currentReading())?.rows ?? [];
  const lines = Array(rows.at(-1)?.number ?? 0).fill("\n");
  for (const { number, state, text, note } of rows) {
    const cell = text || (state === "other" ? "" : NO_BARCODE);
    lines[number - 1] = hasNotes ? `${cell}\t${note.replace(/\s+/g, " ")}\n` : `${cell}\n`;
  }
  return lines.join("");
}

onReading(async () => {
  const { fonts = [], rows = [] } = (await currentReading()) ?? {};
  const lines = fonts.map(({ family, points, rows }) => {
    const which = fonts.length === 1 ? "the column" : rowsNamed(rows);
    return make("li", {}, `Set ${which} in `, make("b", {}, family), ` at ${points} pt.`);
  });
  const suspects = rows.filter((row) => row.state === "check").map((row) => row.number);
  if (suspects.length > 0)
    lines.push(make("li", {}, `Check ${rowsNamed(suspects)} before you print.`));
  byId("column-fonts").replaceChildren(...lines);
  byId("column-fonts").classList.toggle("warning", lines.length > 1);
});

onCopy("copy-column", column);
for (const format of ["xlsx", "csv"]) {
  onClick(`save-${format}`, () =>
    download(byId("checked-problem"), async () => {
      await currentReading();
      return lists.checkedList(await listRequest(), format);
    }),
  );
}
