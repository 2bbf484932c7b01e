// Starts the system's Firefox, with as much of Playwright's interface as the page's tests use.
// Playwright drives only its own build of Firefox, so Puppeteer does the work.

import { execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";

export async function launch() {
  // As root, Firefox refuses a HOME that another user owns, as in GitHub's containers.
  const home = mkdtempSync(`${tmpdir()}/firefox-`);
  const downloads = mkdtempSync(`${home}/downloads-`);
  const find = "command -v firefox-esr || command -v firefox";
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: execSync(find, { encoding: "utf8" }).trim(),
    env: { ...process.env, HOME: home },
    timeout: 120_000,
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
      "pdfjs.disabled": true,
    },
  });
  return {
    async newContext({ viewport }) {
      const context = await browser.createBrowserContext();
      return { newPage: async () => adapted(await context.newPage(), viewport, downloads) };
    },
    close: () => browser.close().then(() => rmSync(home, { recursive: true })),
  };
}

async function adapted(page, viewport, downloads) {
  await page.setViewport(viewport);
  const css = (selector) =>
    selector.replace(/^text=(.*)/, '::-p-text("$1")').replace(":has-text(", "::-p-text(");
  const shown = (selector) => page.waitForSelector(css(selector), { visible: true });
  const read = async (selector, ...given) =>
    (await page.waitForSelector(css(selector))).evaluate(...given);
  const isVisible = async (selector) =>
    Boolean(await (await page.$(css(selector)))?.evaluate((it) => it.checkVisibility()));
  const click = async (selector) => (await shown(selector)).click();
  async function setChecked(selector, is) {
    if (is !== (await read(selector, (it) => it.checked))) await click(selector);
  }
  const own = ["on", "setDefaultTimeout", "goto", "reload", "evaluate", "bringToFront"];
  return {
    ...Object.fromEntries(own.map((name) => [name, page[name].bind(page)])),
    keyboard: page.keyboard,
    context: () => page.browserContext(),
    waitForSelector: shown,
    waitForEvent: () => download(downloads),
    isVisible,
    isHidden: async (selector) => !(await isVisible(selector)),
    innerText: (selector) => read(selector, (it) => it.innerText),
    inputValue: (selector) => read(selector, (it) => it.value),
    getAttribute: (selector, name) => read(selector, (it, name) => it.getAttribute(name), name),
    locator: (selector) => ({ screenshot: async (to) => (await shown(selector)).screenshot(to) }),
    click,
    setChecked,
    check: (selector) => setChecked(selector, true),
    selectOption: async (selector, to) => void (await page.select(selector, to.value ?? to)),
    setInputFiles: async (selector, path) => (await page.$(selector)).uploadFile(path),
    async press(selector, keys) {
      await (await shown(selector)).focus();
      const names = keys.replace("ControlOrMeta", "Control").split("+");
      for (const name of names) await page.keyboard.down(name);
      for (const name of names.reverse()) await page.keyboard.up(name);
    },
    async fill(selector, text) {
      const replace = (field, text) => {
        field.focus();
        field.select();
        document.execCommand(text ? "insertText" : "delete", false, text);
      };
      await (await shown(selector)).evaluate(replace, text);
    },
  };
}

/** Firefox keeps an empty file beside a download until that is whole. */
async function download(folder) {
  for (let tries = 0; tries < 2400; tries++) {
    await pause(25);
    const [name, ...others] = readdirSync(folder);
    if (!name || others.length > 0 || name.endsWith(".part")) continue;
    if (!statSync(`${folder}/${name}`).size) continue;
    const saveAs = (path) => {
      copyFileSync(`${folder}/${name}`, path);
      rmSync(`${folder}/${name}`);
    };
    return { suggestedFilename: () => name, saveAs };
  }
  throw new Error("nothing was downloaded");
}
