import { call } from "./call.js";
import * as mapper from "./wasm/mapper-inline.js";

/** @type {typeof import("./types.js").encode} */
export const encode = (number, options) => call(mapper.encode, number, options);

/** @type {typeof import("./types.js").decode} */
export const decode = (text) => call(mapper.decode, text);

/** @type {typeof import("./types.js").check} */
export const check = (number, options) => JSON.parse(call(mapper.check, number, options));
