// node visit.js URL FILE.pdf: prints a page once its first span has text, or fails with its error.

import { launch } from "../support/browser.js";

const [url, path] = process.argv.slice(2);
const browser = await launch();
try {
  const page = await browser.newPage();
  const failed = new Promise((_, reject) => page.on("pageerror", reject));
  const shown = async () => {
    await page.goto(url);
    await page.waitForSelector("span:not(:empty)");
    await page.evaluate(() => document.fonts.ready);
    await page.pdf({ path });
  };
  await Promise.race([failed, shown()]);
} finally {
  await browser.close();
}
