// A smoke test in Firefox. Playwright needs its own build of it, so this drives the stock one over WebDriver BiDi.
import { deepStrictEqual } from "node:assert";
import puppeteer from "puppeteer-core";
import { serveSite } from "./site.js";

const site = await serveSite();
const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.argv[2] });
try {
  const [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  const values = () => page.$$eval("[data-value]", (cells) => cells.map(({ dataset }) => dataset.value).join(" "));

  await page.goto(`${site.address}#method=ref&m=1,2;3,4&mode=present`);
  await page.waitForSelector("[data-board]");
  for (const key of ["PageDown", "ArrowRight"]) await page.keyboard.press(key);
  await page.waitForSelector('[data-step="2"]');
  deepStrictEqual(await values(), "1 2 0 -2");

  await page.evaluate(() => (location.hash = "lesson=minors"));
  await page.waitForSelector("math");
  await page.type(".question input", "-2\n");
  await page.waitForSelector(".verdict .right");
  deepStrictEqual(faults, []);
  console.log(`${await browser.version()}: passed`);
} finally {
  await browser.close();
  site.close();
}
