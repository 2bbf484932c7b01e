// All that the user has entered in this tab. storage.js keeps it.

/** @typedef {{key: string, text: string, name: string}} Entry A number for the row with that key. */

export const standardSize = () => ({ dpi: "", module: "", height: "", reduction: "" });

export const emptyList = () => ({
  text: "",
  /** @type {{name: string, blob: Blob} | undefined} A file takes the place of the text. */
  file: undefined,
  /** @type {Entry[]} */
  corrections: [],
  assign: "",
  /** @type {Entry[]} The in-store numbers that its rows had when they were last used. */
  assigned: [],
  /** @type {[number, string][] | undefined} Version 1's corrections, until the list is first read. */
  byRow: undefined,
});

export const standardLabels = () => ({
  /** The name of the job file whose settings hold for every list, as they do in the command. */
  jobFile: "",
  /** @type {Record<string, unknown>} Those settings, as they were before any change. */
  fromFile: {},
  /** @type {{name: string, blob: Blob}[]} */
  fonts: [],
  /** Where the next list is to start on its sheet. */
  nextStart: "",
  /** @type {Record<string, unknown>} Choices that the page has dropped, by their controls' names. */
  dropped: {},
  /** @type {Record<string, unknown>} Those of the last list, until the user says if they hold. */
  asked: {},
});

export const standardFont = () => ({
  preset: "ean",
  family: "",
  points: "",
  noText: false,
  quietMark: false,
});

export const state = {
  barcode: {
    text: "4006381333931",
    kind: "",
    price: "",
    /** The ISBN that the price was typed for. */
    pricedBook: "",
    book: true,
    beside: "",
    domain: "",
    fullAscii: "",
    checkCharacter: false,
    withText: false,
    quietMark: false,
    noText: false,
    cmyk: false,
    /** @type {Partial<import("wasm/symbol").Remedy> | undefined} It lasts until the number changes. */
    remedy: undefined,
  },
  barcodeSize: standardSize(),
  font: standardFont(),
  fontSize: standardSize(),
  /** @type {import("wasm/list").OutputForm} */
  output: { withText: false, pictures: false, size: "", print: [] },
  check: { dpi: "", against: false },

  list: emptyList(),
  /** The list module fills it in when it is loaded. */
  job: /** @type {import("wasm/list").JobForm} */ ({}),
  labels: standardLabels(),
};

/** @type {(list: typeof state.list) => boolean} */
export const hasRows = (list) => Boolean(list.file ?? list.text.trim());

/** @type {(value: unknown) => boolean} Whether a control with this value has been set. */
export const isSet = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** @type {(section: object, name: string) => void} */
export function unset(section, name) {
  const value = Reflect.get(section, name);
  const empty = { string: "", boolean: false }[String(typeof value)];
  Reflect.set(section, name, Array.isArray(value) ? [] : empty);
}
