import { article, button, expect, expectAccessible, test } from "../support/index.js";
import { html, filler, edgeButton } from "./samples.js";

test.describe("reading", () => {
  const LAYOUTS = { "the window": (text) => text, "a box": (text) => `<div style="height: 90vh; overflow: auto">${text}</div>` };
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    test(`resumes at the same words where ${name} scrolls`, async ({ app, web }) => {
      const url = web.page("https://fen.example/long", html(layout(filler(200))), {});
      await app.addSources(article("A long survey", "Okoro", 2021, { URL: url }));
      const page = await app.visit(url);
      await expect(edgeButton(page)).toBeVisible();
      await page.mouse.move(300, 300);
      await page.mouse.wheel(0, 3000);
      await expect.poll(async () => (await app.data("source"))[0].progress?.percent).toBeGreaterThan(40);
      const [, place] = (await app.data("source"))[0].progress.anchor.match(/Survey (\d+)/);
      await page.close();

      web.page(url, html(layout(filler(150, "Preface") + filler(200))), {});
      const library = await app.open("library.html");
      const [resumed] = await Promise.all([app.context.waitForEvent("page"), button(library, /^Resume/).click()]);
      await expect(resumed.locator(`#Survey-${place}`)).toBeInViewport({ timeout: 15_000 });
    });
  }

  test("leaves a user who has scrolled alone, and logs ten seconds but not a glance", async ({ app, web }) => {
    const url = web.page("https://fen.example/late", html(filler(100, "Preface")));
    const progress = { percent: 1, anchor: "These words arrive well after the rest of the page", at: 1 };
    const [{ id }] = await app.addSources({ item: article("A late survey", "Okoro", 2021, { URL: url }), progress });
    const glance = await app.visit(url);
    await expect(edgeButton(glance)).toBeVisible();
    await glance.goto("about:blank");

    const library = await app.open(`library.html?id=${id}`);
    const [page] = await Promise.all([app.context.waitForEvent("page"), button(library, "Open").click()]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await page.mouse.wheel(0, 100);
    await page.evaluate((words) => document.body.append(words), progress.anchor);
    await expect.poll(() => app.data("reading-session"), { timeout: 20_000 }).toMatchObject([{ source: id }]);
    expect(await page.evaluate(() => scrollY)).toBeLessThan(300);
    await library.bringToFront();
    await button(library, "Reading").click();
    await expect(library.getByText(/\d+ s in 1 session/)).toBeVisible();
    await expect(library.getByRole("list", { name: "Reading time a day" }).getByRole("listitem")).toHaveCount(7);
    await expectAccessible(library);
  });
});
