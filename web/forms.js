// Keeps a form's controls and a section of the state alike. A control's name is its key there.

import { make } from "./dom.js";
import { Refusal } from "./modules.js";
import { sentence } from "./words.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {import("wasm/symbol").Choice} Choice */

/** @type {(form: Element) => Control[]} */
export const controls = (form) => /** @type {Control[]} */ ([...form.querySelectorAll("[name]")]);

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & {type: "checkbox"}}
 */
export const isTick = (control) => control.type === "checkbox";

/** @param {Control} control */
export function labelOf(control) {
  const label = control.closest("label");
  const words = (isTick(control) ? label : label?.firstChild)?.textContent ?? "";
  return words.replace(/\s+/g, " ").trim();
}

/**
 * @param {Element} form
 * @param {Record<string, unknown> | object} section
 * @param {(name: string) => void} changed
 */
export function bind(form, section, changed) {
  for (const control of controls(form).filter(({ name }) => name in section)) {
    control.addEventListener("input", () => {
      Reflect.set(section, control.name, isTick(control) ? control.checked : control.value);
      changed(control.name);
    });
  }
}

/** @type {(form: Element, section: object) => void} */
export function fill(form, section) {
  for (const control of controls(form).filter(({ name }) => name in section)) {
    const value = Reflect.get(section, control.name);
    if (isTick(control)) control.checked = value;
    else if (control.value !== value) control.value = value;
    // A job file may name what the menu lacks.
    if (control instanceof HTMLSelectElement && control.value !== value) {
      control.append(new Option(value, value, false, true));
    }
  }
}

/** @type {(choice: Choice) => HTMLOptionElement} */
export const option = ({ value, label }) => new Option(label, value);

/**
 * Replaces a menu's entries if they differ, so that an open menu stays open.
 * @type {(menu: HTMLSelectElement, choices: Choice[]) => void}
 */
export function setChoices(menu, choices) {
  /** @type {(choice: Choice, at: number) => boolean} */
  const isThere = ({ value, label }, at) =>
    menu.options[at].value === value && menu.options[at].textContent === label;
  if (menu.length === choices.length && choices.every(isThere)) return;
  menu.replaceChildren(...choices.map(option));
}

/**
 * Fills a fieldset's last element with a tick for each column, and for what else is `chosen`.
 * @type {(set: HTMLElement, columns: Choice[], chosen: string[], changed: (chosen: string[]) => void) => void}
 */
export function showTicks(set, columns, chosen, changed) {
  const others = chosen.filter((value) => !columns.some((column) => column.value === value));
  const choices = [...columns, ...others.map((value) => ({ value, label: value }))];
  const holder = /** @type {HTMLElement} */ (set.lastElementChild);
  if (holder.dataset.choices !== JSON.stringify(choices)) {
    holder.dataset.choices = JSON.stringify(choices);
    const ticks = choices.map(({ value, label }) =>
      make("label", { className: "tick" }, make("input", { type: "checkbox", value }), label),
    );
    holder.replaceChildren(...ticks);
  }
  for (const tick of holder.querySelectorAll("input")) tick.checked = chosen.includes(tick.value);
  holder.oninput = ({ target }) => {
    const { value, checked } = /** @type {HTMLInputElement} */ (target);
    chosen = checked ? [...chosen, value] : chosen.filter((other) => other !== value);
    changed(chosen);
  };
  set.hidden = choices.length === 0;
}

/** @type {WeakMap<HTMLElement, () => void>} */
const undoings = new WeakMap();

/**
 * Shows an error in `place`, and also beside its control if it names one. Without an error, clears
 * the last one.
 * @type {(place: HTMLElement, error?: unknown) => void}
 */
export function showProblem(place, error) {
  undoings.get(place)?.();
  undoings.delete(place);
  const text = error instanceof Error ? sentence(error.message) : "";
  const name = error instanceof Refusal ? error.control : undefined;
  const job = place.closest("[data-job]") ?? place;
  const control = controls(job).find((control) => control.name === name);
  const label = control?.closest("label");
  const said = control ? `${labelOf(control)}: ${text}` : text;
  if (place.textContent !== said) place.textContent = said;
  if (!control || !label) return;

  const beside = make("p", { className: "problem beside", id: `${place.id}-beside` }, text);
  label.closest(".fields, .slider")?.after(beside);
  label.closest("details")?.toggleAttribute("open", true);
  control.ariaInvalid = "true";
  control.setAttribute("aria-errormessage", beside.id);
  undoings.set(place, () => {
    beside.remove();
    control.ariaInvalid = null;
    control.removeAttribute("aria-errormessage");
  });
}
