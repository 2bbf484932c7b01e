// The controls for a symbol's size. The state holds what was asked for, and a field that is not
// being edited shows what was built.

import { byId } from "./dom.js";
import { bind, fill } from "./forms.js";

const LENGTHS = /** @type {const} */ (["module", "height", "reduction"]);

/**
 * Fills the element `id` with the controls. The result shows what was built, if anything was.
 * @param {string} id
 * @param {import("wasm/symbol").SizeForm} size
 * @param {() => void} changed
 */
export function sizeControls(id, size, changed) {
  const form = byId(id);
  form.append(byId("size-controls", HTMLTemplateElement).content.cloneNode(true));
  /** @param {string} selector */
  const input = (selector) => /** @type {HTMLInputElement} */ (form.querySelector(selector));
  /** @type {string | undefined} */
  let edited;

  bind(form, size, changed);
  for (const name of LENGTHS) {
    const [field, slider] = [input(`[name=${name}]`), input(`[data-slides=${name}]`)];
    field.addEventListener("input", () => (edited = name));
    field.onchange = field.onblur = () => {
      if (edited !== name) return;
      edited = undefined;
      changed();
    };
    slider.oninput = () => {
      size[name] = slider.valueAsNumber.toFixed(3);
      changed();
    };
  }

  return (/** @type {import("wasm/symbol").BuiltSize | undefined} */ built) => {
    input(".hint").textContent = built?.summary ?? "";
    fill(form, built ? { dpi: size.dpi } : size);
    if (!built) return;
    const widths = input("[data-slides=module]");
    const step = built.moduleStep.toFixed(4);
    const [least, greatest] = built.moduleRange;
    // The end has some slack, so that rounding cannot put the last step out of reach.
    Object.assign(widths, { min: least.toFixed(3), max: (greatest + +step / 2).toFixed(4), step });
    const { reductionStep, greatestReduction } = built;
    const reductions = {
      max: (greatestReduction + 1e-3).toFixed(4),
      step: reductionStep.toFixed(4),
    };
    Object.assign(input("[data-slides=reduction]"), reductions);
    for (const name of LENGTHS) {
      const [field, slider] = [input(`[name=${name}]`), input(`[data-slides=${name}]`)];
      if (edited !== name && field.value !== built[name].text) {
        // A field that the keyboard has just reached stays selected, so that typing replaces it.
        const isSelected = document.activeElement === field && field.selectionStart === 0;
        field.value = built[name].text;
        if (isSelected) field.select();
      }
      slider.valueAsNumber = built[name].mm;
      slider.ariaValueText = built[name].text;
    }
  };
}
