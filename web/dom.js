// Finding and making elements. Users' text only ever becomes a text node.

import { sentence } from "./words.js";

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[K]>>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/** @type {(label: string, onclick: () => void, className?: string) => HTMLButtonElement} */
export const button = (label, onclick, className = "") =>
  make("button", { type: "button", onclick, className }, label);

/**
 * A link that asks before it does what cannot be undone.
 * @type {(label: string, question: string, action: () => unknown) => HTMLElement}
 */
export function asking(label, question, action) {
  /** @type {(...parts: (string | HTMLElement)[]) => void} */
  const show = (...parts) => {
    holder.replaceChildren(...parts);
    holder.querySelector("button")?.focus();
  };
  const no = button("No", () => show(link));
  const link = button(label, () => show(question, no, button("Yes", action)), "link");
  const holder = make("span", { className: "buttons" }, link);
  return holder;
}

/** @type {(id: string, action: () => unknown) => void} */
export const onClick = (id, action) => byId(id).addEventListener("click", action);

/**
 * Fills an element with a paragraph for each message. A screen reader hears only a change.
 * @type {(id: string, messages: string[], className: string) => void}
 */
export function showMessages(id, messages, className) {
  const texts = messages.map(sentence);
  if (byId(id).textContent === texts.join("")) return;
  byId(id).replaceChildren(...texts.map((text) => make("p", { className }, text)));
}

/** @type {(image: HTMLImageElement, picture: Blob) => void} */
export function showPicture(image, picture) {
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(picture);
}

/**
 * Makes a button open the file chooser. With `data-many`, it takes several files at once.
 * @type {(id: string, endings: string[], take: (...files: File[]) => unknown) => void}
 */
export function onFile(id, endings, take) {
  const chooser = make("input", { type: "file", hidden: true, id: `${id}-chooser` });
  chooser.accept = endings.map((ending) => `.${ending}`).join();
  chooser.multiple = "many" in byId(id).dataset;
  chooser.oninput = (event) => event.stopPropagation();
  chooser.onchange = () => {
    if (chooser.files?.length) take(...chooser.files);
    // The same file may be chosen again after it was edited.
    chooser.value = "";
  };
  byId(id).after(chooser);
  onClick(id, () => chooser.click());
}

/** @type {Promise<unknown>} */
let press = Promise.resolve();

/** Resolves once no button is being pressed. One that moves before its release gets no click. */
export const released = () => press;

addEventListener("pointerdown", ({ target }) => {
  if (!(target instanceof Element && target.closest("button, a, summary, .tick"))) return;
  press = new Promise((resolve) => {
    for (const end of ["pointerup", "pointercancel", "contextmenu", "blur"]) {
      addEventListener(end, () => setTimeout(resolve), { once: true });
    }
  });
});

/** @type {(id: string, text: () => string | Promise<string>) => void} */
export function onCopy(id, text) {
  const label = byId(id).textContent;
  onClick(id, async () => {
    byId(id).textContent = label;
    const isCopied = await Promise.resolve(text()).then(copy, () => false);
    const said = isCopied ? "Copied" : "Not copied";
    byId(id).textContent = byId("announcement").textContent = said;
    setTimeout(() => {
      byId(id).textContent = label;
      byId("announcement").textContent = "";
    }, 1500);
  });
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served over plain HTTP has only the old way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
