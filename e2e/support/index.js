// What a test file imports: `test`, whose `app` is a fresh profile and whose `web` serves its pages.
import fs from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { Sidenote } from "./sidenote.js";
import { Web } from "./web.js";
import { WebDav } from "./webdav.js";

export { expect };
export { ID, ORIGIN, PANEL, Sidenote, WIDE } from "./sidenote.js";
export * from "./samples.js";

export const test = base.extend({
  /** Options for `Sidenote.launch`, set with `test.use({ launch })`. */
  launch: [{}, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  web: async ({}, use) => {
    const web = await Web.start();
    await use(web);
    web.stop();
  },
  // eslint-disable-next-line no-empty-pattern -- as above.
  dav: async ({}, use) => {
    const dav = await WebDav.start();
    await use(dav);
    dav.stop();
  },
  /** Launches further profiles, which are closed with the test. */
  launchAnother: async ({ web }, use) => {
    const all = [];
    await use(async (options) => (all.push(await Sidenote.launch(web, options)), all.at(-1)));
    for (const app of all) await app.close();
  },
  app: async ({ web, launch }, use) => {
    const app = await Sidenote.launch(web, launch);
    await use(app);
    await app.close();
    expect(app.errors).toEqual([]);
  },
});

export const button = (scope, name) => scope.getByRole("button", typeof name === "string" ? { name, exact: true } : { name });

export async function chooseFromMenu(scope, menu, item) {
  await button(scope, menu).click();
  await scope.getByRole("menuitem", { name: item }).click();
}

/** The file that `start` makes the page download, as { name, bytes, text }. */
export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  const bytes = fs.readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Fails on any WCAG 2.2 AA violation, and on sideways scrolling. */
export async function expectAccessible(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" | ")}`)).toEqual([]);
  const scrolling = await page.evaluate(() =>
    [...document.querySelectorAll("html, main, .pane, .dialog-body")].filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className || box.tagName),
  );
  expect.soft(scrolling).toEqual([]);
}
