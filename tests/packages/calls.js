// node calls.js ENTRY: answers a JSON list of calls to the installed package, as calls.py does.
// The calls and the answers have Python's names.

import { json } from "node:stream/consumers";

const eanfont = await import(process.argv[2]);
const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const renamed = (record, rename) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [rename(name), value]));

function plain(_, value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return value instanceof Map ? Object.fromEntries(value) : value;
}

const answers = [];
for (const [name, given, options] of await json(process.stdin)) {
  try {
    const value = await eanfont[camel(name)](...given, renamed(options, camel));
    answers.push({ value: typeof value === "string" ? value : renamed(value, snake) });
  } catch (error) {
    if (!(error instanceof eanfont.EanfontError)) throw error;
    answers.push({ code: error.code, message: error.message });
  }
}
console.log(JSON.stringify(answers, plain));
