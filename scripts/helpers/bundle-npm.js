// Writes the npm package's wasm/ folder, for package-npm: bundle-npm.js BINDINGS FOLDER

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";

const [bindings, folder] = process.argv.slice(2);
/** @type {import("esbuild").BuildOptions} */
const options = {
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

// Bundlers have no common way to take a second file along, so each module is inside its script. It
// starts without waiting, as require() and a bundle that is no ES module need.
for (const { name } of readdirSync("crates/eanfont-npm/src/bin").map((file) => parse(file))) {
  const stem = resolve(bindings, name);
  const module = readFileSync(`${stem}_bg.wasm`);
  // Zopfli saves 7 %, but is too slow for the large ones.
  writeFileSync(`${stem}.gz`, name === "linear" ? await gzipAsync(module, {}) : gzipSync(module));
  const contents = `
    import { gunzipSync } from "fflate";
    import gzipped from ${JSON.stringify(`${stem}.gz`)};
    import { initSync } from ${JSON.stringify(`${stem}.js`)};
    export * from ${JSON.stringify(`${stem}.js`)};
    initSync({ module: gunzipSync(gzipped) });`;
  const stdin = { contents, resolveDir: resolve(".") };
  const outfile = `${folder}/${name}-inline.js`;
  buildSync({ ...options, stdin, loader: { ".gz": "binary" }, outfile });
}

// browser.js fetches its module, which is a quarter smaller that way. Some servers take a file
// that ends in .gz for one that the browser is to unpack.
buildSync({ ...options, entryPoints: [`${bindings}/linear.js`], outdir: folder });
writeFileSync(`${folder}/linear.bin`, readFileSync(`${bindings}/linear.gz`));
