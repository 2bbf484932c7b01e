// Shows the choices that change what is printed, in their controls' own words.

import { button, byId, make } from "./dom.js";
import { controls, isTick, labelOf } from "./forms.js";
import { isSet } from "./state.js";

/** @typedef {{words: string, undo?: () => void}} Choice */

/**
 * As in "Kind: Code 128".
 * @type {(control: import("./forms.js").Control, value: unknown) => string}
 */
export function described(control, value) {
  if (isTick(control)) return labelOf(control);
  const options = control instanceof HTMLSelectElement ? [...control.options] : [];
  return `${labelOf(control)}: ${options.find((it) => it.value === value)?.text ?? value}`;
}

/**
 * What is set in `section`, by those controls within the element `id` that apply.
 * @type {(id: string, section: object) => Choice[]}
 */
export function choicesIn(id, section) {
  const form = byId(id);
  const set = controls(form).filter((control) => {
    const hiding = control.closest("[hidden]");
    const applies = !hiding || hiding.contains(form);
    return applies && isSet(Reflect.get(section, control.name)) && !("unlisted" in control.dataset);
  });
  return set.map((control) => ({
    words: described(control, control.value),
    undo() {
      Object.assign(control, isTick(control) ? { checked: false } : { value: "" });
      for (const type of ["input", "change"]) {
        control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
  }));
}

/** @type {(id: string, choices: Choice[]) => void} */
export function showChoices(id, choices) {
  const holder = byId(id);
  const items = [...new Map(choices.map((it) => [it.words, it])).values()].map(
    ({ words, undo }) => {
      if (!undo) return make("li", {}, words);
      const reset = button("×", () => (holder.focus(), undo()), "link");
      reset.ariaLabel = `Take back “${words}”`;
      return make("li", {}, words, reset);
    },
  );
  holder.replaceChildren(...items);
}
