// Which choices outlive a change of the list or the stock. One that was right for the last may print
// the cost, or another product, for the next. So it is dropped with a word, or the page asks.

import { described } from "./choices.js";
import { button, byId, make } from "./dom.js";
import { controls } from "./forms.js";
import { hasRows, isSet, state, unset } from "./state.js";

/** The value that leaves a part off the label. */
export const NO_COLUMN = "0";

/** The parts of a label that are otherwise found by their headings, and those that GS1 data holds. */
export const CAPTIONS = /** @type {const} */ (["name", "price"]);
export const FIELDS = /** @type {const} */ ([
  "content",
  "count",
  "batch",
  "serial",
  "expiry",
  "bestBefore",
  "weight",
]);
/** The columns that are used only when they are named. */
export const EXTRAS = /** @type {const} */ (["offer", "elseCode", "copiesColumn"]);

const COLUMNS = [...CAPTIONS, ...FIELDS, ...EXTRAS, "column", "addOnColumn", "text"];

const { list, job, labels } = state;

const sectionOf = (/** @type {string} */ name) => (name === "assign" ? list : job);
const valueOf = (/** @type {string} */ name) => Reflect.get(sectionOf(name), name);

/**
 * Takes choices out of use, and notes them so that the page can say so.
 * @type {(names: readonly string[], noted?: Record<string, unknown>) => void}
 */
export function drop(names, noted = labels.dropped) {
  for (const name of names.filter((name) => isSet(valueOf(name)))) {
    noted[name] = valueOf(name);
    unset(sectionOf(name), name);
  }
}

/** The sheet is no longer as it was, and nobody has checked the new rows. */
export function startRun() {
  drop(["start", "withSuspects"]);
  [job.start, labels.nextStart] = [labels.nextStart, ""];
}

/** A column that is named by its heading stays: if the new list lacks it, the library asks. */
export function startList() {
  labels.dropped = {};
  startRun();
  drop(["assign"]);
  // What a job file says holds for every list.
  const byHand = (/** @type {string[]} */ ...names) =>
    names.filter((name) => String(valueOf(name)) !== String(labels.fromFile[name]));
  // Numbers that need a check digit or zeros are refused without them, so that is no question.
  if (job.checkDigit && byHand("checkDigit").length > 0) drop(byHand("kind", "checkDigit"));
  drop(byHand("sheet", "encoding", "variant", "module", "height"));
  const isPlace = (/** @type {string} */ value) => /^[1-9]\d*$|\{\d+\}/.test(value);
  const byPlace = COLUMNS.filter((name) => [valueOf(name) ?? ""].flat().some(isPlace));
  drop(byHand("kind", ...byPlace), labels.asked);
}

/** Those of some noted choices that the user has not made anew. */
const open = (/** @type {Record<string, unknown>} */ noted) =>
  Object.entries(noted).filter(([name]) => !isSet(valueOf(name)));

export const isAsking = () => open(labels.asked).length > 0;

/**
 * Those that have their controls within the elements `ids`, in those controls' words.
 * @type {(noted: Record<string, unknown>, ids?: string[]) => string}
 */
function named(noted, ids = ["list-options", "job"]) {
  const all = ids.flatMap((id) => controls(byId(id)));
  const each = open(noted).flatMap(([name, value]) => {
    if (name === "text") return `Further lines: ${value}`;
    const isColumn = COLUMNS.includes(name) && /^[1-9]\d*$/.test(String(value));
    const control = all.find((control) => control.name === name);
    return control ? described(control, isColumn ? `column ${value}` : value) : [];
  });
  return each.map((words) => `“${words}”`).join(", ");
}

/**
 * Shows the question, and beside each download what was dropped.
 * @type {(changed: () => unknown) => void}
 */
export function showCarried(changed) {
  labels.dropped = Object.fromEntries(open(labels.dropped));
  labels.asked = Object.fromEntries(open(labels.asked));
  /** @type {(key: "asked" | "dropped", label: string, uses: boolean, style?: string) => Node} */
  const answer = (key, label, uses, style) => {
    const settle = () => {
      if (uses) open(labels[key]).forEach(([name, it]) => Reflect.set(sectionOf(name), name, it));
      labels[key] = {};
      changed();
    };
    return button(label, settle, style);
  };
  const question = `The last list had ${named(labels.asked)}. Is that right for this one too?`;
  byId("question").hidden = !hasRows(list) || !isAsking();
  byId("question").replaceChildren(
    make("p", {}, question),
    make(
      "div",
      { className: "buttons" },
      answer("asked", "Yes, keep it", true),
      answer("asked", "No, look afresh", false),
    ),
  );
  const dropped = {
    "labels-dropped": named(labels.dropped),
    "checked-dropped": named(labels.dropped, ["list-options"]),
  };
  for (const [id, words] of Object.entries(dropped)) {
    byId(id).hidden = !hasRows(list) || !words;
    byId(id).replaceChildren(
      `Not carried over: ${words}. `,
      answer("dropped", "Use again", true, "link"),
      " · ",
      answer("dropped", "Go on without", false, "link"),
    );
  }
}
