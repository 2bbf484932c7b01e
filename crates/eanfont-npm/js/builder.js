import { call } from "./call.js";

/** @type {typeof import("./types.js").buildFont} */
export async function buildFont(options) {
  const builder = await import("./wasm/builder-inline.js");
  const [record, ...files] = call(builder.build, undefined, options);
  return { ...JSON.parse(record), files: new Map(files) };
}
