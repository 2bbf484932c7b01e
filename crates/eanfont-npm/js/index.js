// What a bundler gets. It leaves out each file whose names a page does not import.

export { buildFont } from "./builder.js";
export { EanfontError } from "./error.js";
export { encode } from "./linear.js";
export { check, decode } from "./mapper.js";
