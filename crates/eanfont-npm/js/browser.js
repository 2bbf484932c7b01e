// For a page that only maps, and has no bundler. The module is packed, since a server may not do so.

import { call } from "./call.js";
import start, * as linear from "./wasm/linear.js";

export { EanfontError } from "./error.js";

const response = await fetch(new URL("./wasm/linear.bin", import.meta.url));
if (!response.ok) throw new Error(`eanfont cannot load ${response.url}: ${response.status}`);
const unpacked = response.body?.pipeThrough(new DecompressionStream("gzip"));
await start({ module_or_path: new Response(unpacked).arrayBuffer() });

/** @type {typeof import("./types.js").encode} */
export const encode = (number, options) => call(linear.encode, number, options);
