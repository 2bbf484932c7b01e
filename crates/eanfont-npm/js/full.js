export { buildFont } from "./builder.js";
export { EanfontError } from "./error.js";
export { check, decode, encode } from "./mapper.js";
