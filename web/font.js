// A font made to order.

import { blob, download, once, updater } from "./work.js";
import { choicesIn, showChoices } from "./choices.js";
import { byId, onClick, onCopy, showMessages } from "./dom.js";
import { bind, fill, option, showProblem } from "./forms.js";
import { fonts } from "./modules.js";
import { sizeControls } from "./size.js";
import { standardFont, standardSize, state } from "./state.js";
import { keep } from "./storage.js";

const { font, fontSize } = state;
const form = byId("font");
const problem = byId("font-problem");
const sample = byId("font-sample");
const showSize = sizeControls("font-size", fontSize, changed);

/** @type {FontFace | undefined} */
let loaded;

const request = () => ({ ...font, size: fontSize });

const loadMenus = once(async () => {
  byId("preset").append(...(await fonts.menus()).presets.map(option));
});

export const update = updater(async (isStale) => {
  try {
    await loadMenus();
    fill(form, font);
    const built = await fonts.build(request());
    const face = await new FontFace(
      "Made to order",
      await blob(built.ttf, "").arrayBuffer(),
    ).load();
    if (isStale()) return;
    if (loaded) document.fonts.delete(loaded);
    document.fonts.add((loaded = face));
    show(built);
    showProblem(problem);
  } catch (error) {
    show(undefined);
    showProblem(problem, error);
  }
});

function changed() {
  keep("font", "fontSize");
  update();
}

/** @param {import("wasm/font").Font | undefined} built */
function show(built) {
  byId("font-result").hidden = !built;
  showSize(built?.built);
  showMessages("font-warnings", built?.warnings ?? [], "warning");
  if (!built) return;
  sample.textContent = built.sample;
  sample.style.setProperty("--points", `${built.points}pt`);
  byId("font-usage").textContent = `${built.family} at ${built.points} pt`;
  byId("command").textContent = built.command;
  showChoices("font-choices", [...choicesIn("font", font), ...choicesIn("font-size", fontSize)]);
}

bind(form, font, (name) => {
  // Another kind of symbol has other standard sizes.
  const dropsSize = name === "preset" && (fontSize.module || fontSize.height || fontSize.reduction);
  if (dropsSize) Object.assign(fontSize, standardSize(), { dpi: fontSize.dpi });
  byId("font-resized").hidden = !dropsSize;
  changed();
});
onClick("font-reset", () => {
  Object.assign(font, standardFont(), { preset: font.preset });
  Object.assign(fontSize, standardSize());
  changed();
});
for (const format of ["ttf", "woff2"]) {
  onClick(`save-${format}`, () => download(problem, () => fonts.faces(request(), format)));
}
onCopy("copy-command", () => byId("command").textContent ?? "");
