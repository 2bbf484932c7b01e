// Drives one page for page.py: page.js BROWSER. Each line in is a call, of Playwright's Page or of
// `extras`, and each line out is its result, once the page has finished its work.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import axe from "axe-core";

const { launch } = await import(process.argv[2] === "firefox" ? "./firefox.js" : "./browser.js");
const browser = await launch();
let context, tabs, page, faults, requests;

/** Runs in the page. Some events, such as a change of the address, come a moment after their cause. */
async function settled() {
  const moment = () => new Promise((resolve) => setTimeout(resolve, 5));
  const start = Date.now();
  do {
    if (Date.now() - start > 120_000) throw new Error("the page stays busy");
    await moment();
    await moment();
  } while (document.getElementById("unready") || document.body?.hasAttribute("data-busy"));
}

/** Firefox reports no navigation to or from a page in its cache, so this asks the page itself. */
async function arrival(condition) {
  const hasArrived = `document.readyState === "complete" && ${condition}`;
  for (let tries = 0; tries < 300; tries++) {
    await pause(100);
    if (await page.evaluate(hasArrived).catch(() => false)) return;
  }
  throw new Error(`no page comes in which ${condition}`);
}

async function newTab(url) {
  tabs.push((page = await context.newPage()));
  page.setDefaultTimeout(30_000);
  page.on("pageerror", (error) => faults.push(`${error}`));
  page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
}

const extras = {
  async open(url, options) {
    await page?.context().close();
    [context, tabs, faults, requests] = [await browser.newContext(options), [], [], []];
    await newTab(url);
  },
  newTab,
  async toTab(place) {
    await (page = tabs[place]).bringToFront();
    await arrival("true");
  },
  /** The errors that were logged since the last call. */
  faults: () => faults.splice(0),
  requests: () => requests,
  key: (key) => page.keyboard.press(key),
  keys: (text) => page.keyboard.type(text),
  async paste(selector, text) {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.press(selector, "ControlOrMeta+a");
    await page.press(selector, "ControlOrMeta+v");
  },
  async copied(selector) {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
    await page.click(selector);
    await page.waitForSelector(`${selector}:text-is("Copied")`);
    return page.evaluate(() => navigator.clipboard.readText());
  },
  async choose(selector, path) {
    await page.setInputFiles(`${selector}-chooser`, path);
  },
  async drop(...paths) {
    const drop = (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) {
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      }
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    };
    await page.evaluate(
      drop,
      paths.map((path) => [basename(path), [...readFileSync(path)]]),
    );
  },
  async unfold(summary) {
    await page.click(
      `[data-job]:not([hidden]) details:not([open]) > summary:has-text("${summary}")`,
    );
  },
  async reloadBy(selector) {
    await page.evaluate("window.isOld = true");
    await page.click(selector);
    await arrival("!window.isOld");
  },
  async backTo(name) {
    await page.evaluate("setTimeout(() => history.back(), 200)");
    await arrival(`location.pathname.endsWith(${JSON.stringify(name)})`);
  },
  async block(pattern, isBlocked) {
    await (isBlocked ? page.route(pattern, (route) => route.abort()) : page.unroute(pattern));
  },
  async picture(selector, path) {
    await page.locator(selector).screenshot({ path });
  },
  async download(selector, folder, options) {
    const click = page.click(selector, options);
    const [file] = await Promise.all([page.waitForEvent("download"), click]);
    const path = `${folder}/${file.suggestedFilename()}`;
    await file.saveAs(path);
    return path;
  },
  async violations() {
    await page.evaluate(`if (!window.axe) { ${axe.source} }`);
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...given] = JSON.parse(line);
  try {
    const value = await (extras[name] ? extras[name](...given) : page[name](...given));
    await page.evaluate(settled);
    const isData = !Buffer.isBuffer(value) && !/^(goto|goBack|reload|waitFor)/.test(name);
    console.log(JSON.stringify({ value: isData ? (value ?? null) : null }));
  } catch (error) {
    console.log(JSON.stringify({ error: `${error}` }));
  }
}
await browser.close();
