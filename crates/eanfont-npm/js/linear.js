import { call } from "./call.js";
import * as linear from "./wasm/linear-inline.js";

/** @type {typeof import("./types.js").encode} */
export const encode = (number, options) => call(linear.encode, number, options);
