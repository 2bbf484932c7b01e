// Bundles the page's scripts, for scripts/web: bundle-web.js BINDINGS SITE

import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [bindings, site] = process.argv.slice(2);
const options = { bundle: true, target: "es2022", logLevel: "warning" };

buildSync({ ...options, entryPoints: ["web/main.js"], outfile: `${site}/page.js` });

// A page that is opened from disk can load only plain scripts. So each module is a script that hands
// web/modules.js the source of its worker, with the WebAssembly inside it. That is packed first,
// since a web host could not pack its base64 nearly as well.
mkdirSync(`${site}/modules`, { recursive: true });
for (const name of readdirSync("crates/eanfont-wasm/src/bin")) {
  const stem = resolve(bindings, name);
  writeFileSync(`${stem}.gz`, gzipSync(readFileSync(`${stem}_bg.wasm`)));
  const contents = `
    import * as bindings from ${JSON.stringify(`${stem}.js`)};
    import gzipped from ${JSON.stringify(`${stem}.gz`)};
    import { serve } from "./worker.js";
    serve(bindings, gzipped);`;
  const stdin = { contents, resolveDir: resolve("web") };
  const loader = { ".gz": "binary" };
  const [worker] = buildSync({ ...options, stdin, loader, minify: true, write: false }).outputFiles;
  writeScript(name, worker.text);
}
for (const name of ["Eanfont.bas", "Eanfont2D.bas"]) {
  writeScript(name, readFileSync(`addins/vba/${name}`, "ascii"));
}

/** @type {(name: string, text: string) => void} */
function writeScript(name, text) {
  const event = `new CustomEvent("source", { detail: ${JSON.stringify(text)} })`;
  writeFileSync(`${site}/modules/${name}.js`, `document.currentScript.dispatchEvent(${event});\n`);
}
