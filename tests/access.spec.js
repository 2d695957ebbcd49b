import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./pivotboard.js";

const M = "m=-1,-1,1,1,1;1,-1,-1,1,1;1,1,-1,-1,1";
const SCREENS = {
  reduction: "method=rref&m=2,1|3;1,4|5&step=2",
  error: "method=rref&m=1,2/0",
  minors: `method=exchange-minors&${M}&step=2`,
  criterion: `method=criterion&${M}&step=last`,
  compare: `method=exchange-echelon&${M}&mode=compare&step=last`,
  infinite: "method=infinite&rule=row(n)=e(n)+e(n+1)&q=true&rhs=c&step=last",
};

for (const [name, link] of Object.entries(SCREENS)) {
  for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
    test(`${name}, ${colorScheme} at ${width} px: no violation, and no sideways scroll`, async ({ app, page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.setViewportSize({ width, height: 720 });
      await app.open(link);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}

test("the theme can be switched, and is remembered", async ({ app, page }) => {
  await app.open();
  await app.button("Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});
