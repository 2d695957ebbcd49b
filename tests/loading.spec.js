// The site's wasm comes in two parts, and the second may be late or missing.
import { readFile, readdir } from "node:fs/promises";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";
import { expect, test } from "./pivotboard.js";

const REST = /pivotboard-rest-/;

/** Keeps the second part back until the function that this gives is called. */
async function holdRest(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(REST, (route) => released.then(() => route.continue()));
  return release;
}

test("the workbench opens with at most 400 KB of gzip", async ({ app, page }) => {
  const bodies = [];
  const keep = (response) => bodies.push(response.body());
  page.on("response", keep);
  await app.open();
  await expect(app.board).toBeVisible();
  await page.waitForLoadState("networkidle");
  // The browser may fetch the icon again while the page closes.
  page.off("response", keep);
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body, { level: 9 }).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(400_000);
});

test("row reduction needs only the first part", async ({ app, page }) => {
  await holdRest(page);
  await app.open("method=rref");
  await app.box("Matrix").fill("1 2 | 5\n3 4 | 1/2");
  await app.next();
  await app.button("Last step").click();
  await app.shows("1 0 -19/2; 0 1 29/4");
  await expect(app.answer).toBeVisible();
});

test("so does one of long numbers, whose swell then goes without a forecast", async ({ app, page }) => {
  await holdRest(page);
  // The rows' entries are unrelated powers, and together heavy enough for a forecast to be wanted.
  const row = (down) => Array.from({ length: 80 }, (_, across) => BigInt(103 + across + 81 * down) ** 600n);
  await app.open(`method=ref&m=${[0, 1, 2, 3].map(row).join(";")}&step=last`);
  await expect(page.locator("[data-last]")).toBeVisible();
  await expect(app.alert).toHaveCount(0);
});

test("what needs the second part waits for it, and keeps the input", async ({ app, page }) => {
  const release = await holdRest(page);
  await app.open("method=rref");
  await app.box("Matrix").fill("x + y = 3\nx - y = 1");
  await expect(app.sentence).toHaveText("Loading…");
  await expect(app.alert).toHaveCount(0);
  release();
  await app.shows("1 1 3; 1 -1 1");
});

test("elementary matrices wait for it too", async ({ app, page }) => {
  const release = await holdRest(page);
  await app.open("method=rref&m=1,2;3,4&elementary=true&step=2");
  await expect(app.sentence).toHaveText("Loading…");
  release();
  await expect(app.board.locator(".panel")).toHaveCount(3);
});

test("if the second part cannot be had, the page says so and tries again", async ({ app, page }) => {
  await page.route(REST, (route) => route.fulfill({ body: "Sign in to use this network" }));
  await app.open("method=inverse&m=1,2;3,4");
  await expect(app.alert).toContainText("could not be");
  await expect(app.box("Matrix")).toHaveValue("1,2;3,4");
  await page.unroute(REST);
  await app.button("Try again").click();
  await app.shows("1 2 1 0; 3 4 0 1");
});

test("without the second part, a print says that it holds one step only", async ({ app, page }) => {
  await page.route(REST, (route) => route.fulfill({ body: "Sign in to use this network" }));
  await app.open("method=rref&m=1,2;3,4&step=2");
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByText("This is only the step on the board.")).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.getByText("This is only the step on the board.")).toHaveCount(0);
});

test("a dialog that comes late does not interrupt typing", async ({ app, page }) => {
  const release = await holdRest(page);
  await app.open("m=1,2");
  await app.button("Share or export").click();
  await app.box("Matrix").click();
  release();
  await expect(page.getByText("Loading…")).toHaveCount(0);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.box("Matrix")).toBeFocused();
});

test("a second tap on Share does not call off the first", async ({ app, page }) => {
  const release = await holdRest(page);
  await app.open();
  await app.button("Share or export").dblclick();
  await expect(page.getByText("Loading…")).toBeVisible();
  release();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("until a lecture's code has come, the clicker steps on a board that can be seen", async ({ app, page }) => {
  const release = await holdRest(page);
  await app.open("method=ref&m=1,2;3,4");
  await app.button("Present").click();
  for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);
  await app.shows("1 2; 0 -2");
  release();
  await expect(app.button("Stop presenting")).toBeAttached();
  await app.shows("1 2; 0 -2");
});

test("an exercise that is still loading survives a change of method", async ({ app, page }) => {
  await app.open("method=ref&seed=5&mode=practice");
  await expect(app.board).toBeVisible();
  const exercise = await app.matrix();
  const release = await holdRest(page);
  await app.open("method=rref&seed=5&mode=practice");
  await app.choose("Method", "Echelon form");
  release();
  await app.shows(exercise);
});

test("no wasm names the builder's folders", async () => {
  const modules = (await readdir("dist")).filter((name) => name.endsWith(".wasm"));
  expect(modules).toHaveLength(3);
  for (const name of modules) {
    const code = await readFile(`dist/${name}`, "latin1");
    for (const folder of [`${homedir()}/.`, `${process.cwd()}/`, "/registry/src/"]) expect(code.includes(folder), `${folder} in ${name}`).toBe(false);
  }
});
