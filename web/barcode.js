// Make a barcode.

import { choicesIn, showChoices } from "./choices.js";
import { button, byId, make, onClick, onCopy, showMessages, showPicture } from "./dom.js";
import { bind, fill, option, showProblem } from "./forms.js";
import { symbols } from "./modules.js";
import { sizeControls } from "./size.js";
import { pasteList } from "./source.js";
import { standardSize, state } from "./state.js";
import { keep } from "./storage.js";
import { blob, download, once, updater } from "./work.js";

/** The preview is larger than life, so that a change of size shows. */
const PIXELS_PER_MM = 8;

const { barcode, barcodeSize } = state;
const form = byId("barcode");
const box = byId("number", HTMLInputElement);
const problem = byId("picture-problem");
const showSize = sizeControls("barcode-size", barcodeSize, changed);

/** The ISBN in the box, as its last reading found. */
let isbn = "";

/** A price is for one book, however its ISBN is typed. */
const ownPrice = () => (isbn && isbn === barcode.pricedBook ? barcode.price : "");

function request() {
  const entry = { ...barcode, checkDigit: "", withSuspects: false, ...barcode.remedy };
  return { ...barcode, entry: { ...entry, price: ownPrice() }, size: barcodeSize };
}

const loadMenus = once(async () => {
  const { kinds, formats } = await symbols.menus();
  byId("number-kind").append(...kinds.map(option));
  const save = (/** @type {string} */ format) => async () => {
    await update.done();
    download(problem, () => symbols.picture(request(), format));
  };
  const buttons = formats.map((format) => button(format.toUpperCase(), save(format)));
  buttons.forEach((each) => (each.ariaLabel = `Download ${each.textContent}`));
  byId("formats").append(...buttons);
});

export const update = updater(async (isStale) => {
  /** @type {import("wasm/symbol").Found | undefined} */
  let found;
  try {
    await loadMenus();
    fill(form, { ...barcode, price: ownPrice() });
    const { entry } = request();
    // A wrong domain is the reading's error, and its box must be there to correct.
    if (entry.kind === "digital-link") showDomain(false);
    const unpriced = await symbols.read({ ...entry, price: "" });
    if (isStale()) return;
    showAnswer(unpriced);
    const answer = ownPrice() ? await symbols.read(request().entry) : unpriced;
    found = answer.state === "found" ? answer : undefined;
    const preview = found && (await symbols.preview(request()));
    if (isStale()) return;
    showPreview(preview);
    showProblem(problem);
  } catch (error) {
    showPreview(undefined);
    showProblem(problem, error);
  }
  showText(found);
});

function changed() {
  keep("barcode", "barcodeSize");
  update();
}

/** @param {import("wasm/symbol").Answer} answer */
function showAnswer(answer) {
  const found = answer.state === "found" ? answer : undefined;
  const refused = answer.state === "refused" && barcode.text ? answer : undefined;
  isbn = found?.isbn ?? "";
  if (barcode.price) barcode.pricedBook ||= isbn;
  fill(form, { price: ownPrice() });
  box.ariaInvalid = String(Boolean(refused));
  if (refused) showMessages("number-notes", [refused.reason], "problem");
  else showMessages("number-notes", found?.warnings ?? [], "warning");
  const remedies = (refused?.remedies ?? []).map(({ fullAscii, ...remedy }) =>
    button(remedy.label, () => {
      // What a scanner is set for holds for the next code too.
      Object.assign(barcode, fullAscii ? { fullAscii } : { remedy });
      box.focus();
      changed();
    }),
  );
  byId("number-remedies").replaceChildren(...remedies);
  byId("book").hidden = !found?.isPublication;
  byId("book-price").hidden = !isbn;
  byId("other-price").hidden = !isbn || !barcode.price || Boolean(ownPrice());
  byId("other-price-text").textContent = barcode.price;
  byId("beside").hidden = !found?.takesBeside;
  byId("code39").hidden = request().entry.kind !== "code39";
  // A 2D symbol's height follows from its size.
  form.querySelector(".slider:has([name=height])")?.toggleAttribute("hidden", !!found?.isSquare);
  showDomain(found?.takesBeside ?? false);
}

/** @param {import("wasm/symbol").Found | undefined} found */
function showText(found) {
  byId("about").hidden = !found;
  if (!found) return;
  byId("with-text").hidden = !found.takesText;
  const facts = found.facts.map(({ term, value }) => [make("dt", {}, term), make("dd", {}, value)]);
  byId("facts").replaceChildren(...facts.flat());
  byId("barcode-text", HTMLInputElement).value = found.text;
  byId("barcode-font").textContent = `${found.family} at ${found.points} pt`;
}

/** @param {boolean} takesBeside */
function showDomain(takesBeside) {
  const kinds = [request().entry.kind, takesBeside && barcode.beside];
  byId("domain").hidden = !kinds.includes("digital-link");
}

/** @param {import("wasm/symbol").Preview | undefined} preview */
function showPreview(preview) {
  const image = byId("symbol", HTMLImageElement);
  image.hidden = byId("picture-files").hidden = !preview;
  byId("no-symbol").hidden = Boolean(preview);
  showSize(preview?.built);
  showMessages("picture-warnings", preview?.warnings ?? [], "warning");
  byId("extent").textContent = preview
    ? `${preview.width.toFixed(1)} × ${preview.height.toFixed(1)} mm, with its white margins`
    : "";
  if (!preview) return;
  const remedy = { words: barcode.remedy?.label ?? "", undo: () => show({ remedy: undefined }) };
  showChoices("picture-choices", [
    ...(barcode.remedy ? [remedy] : []),
    ...choicesIn("barcode", { ...barcode, price: ownPrice() }),
    ...choicesIn("barcode-size", barcodeSize),
  ]);
  showPicture(image, blob(preview.svg, "image/svg+xml"));
  image.alt = preview.title;
  // With both, it has its room before it is loaded.
  image.width = Math.round(preview.width * PIXELS_PER_MM);
  image.height = Math.round(preview.height * PIXELS_PER_MM);
}

/** @param {Partial<typeof barcode>} values */
function show(values) {
  Object.assign(barcode, values);
  changed();
}

/** An example's kind is for its own text, and must not stay for a number that is typed next. */
function onExample(/** @type {string} */ id, /** @type {Partial<typeof barcode>} */ example) {
  onClick(id, () => show({ kind: "", remedy: undefined, ...example }));
}

bind(form, barcode, (name) => {
  // A remedy belongs to one number.
  if (name === "text" || name === "kind") barcode.remedy = undefined;
  if (name === "price") barcode.pricedBook = isbn;
  changed();
});
box.addEventListener("paste", (event) => {
  // The box would join the rows or cells of a list into one number.
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\n\r]/.test(text.trim())) return;
  event.preventDefault();
  location.hash = "labels";
  pasteList(text);
});
onExample("example-book", { text: "978-0-201-13447-6", price: "USD 24.95", pricedBook: "" });
onExample("example-carton", { text: "14006381333938" });
onExample("example-code", {
  text: "AB-1234",
  remedy: { kind: "code128", label: "Read as Code 128" },
});
onExample("example-qr", {
  text: "https://example.com",
  remedy: { kind: "qr", label: "Read as QR Code" },
});
onClick("same-price", () => show({ pricedBook: isbn }));
onClick("barcode-reset", () => {
  Object.assign(barcodeSize, standardSize());
  changed();
});
onCopy("copy-text", async () => {
  await update.done();
  if (byId("about").hidden) throw new Error("there is no barcode");
  return byId("barcode-text", HTMLInputElement).value;
});
