import { assign, focus, hasDesktop, isPanelOpen, ON_DESKTOP, press, sidePanel, type } from "../support/desktop.js";
import { article, EEL_PAGE, EEL_URL, expect, ID, test } from "../support/index.js";
import { highlight, painted, select } from "../support/reading.js";
import { QUOTE, edgeButton } from "./samples.js";

test("a tab that was open before an update works without a reload", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  await highlight(page, QUOTE);
  await expect(edgeButton(page)).toBeVisible();
  const old = await edgeButton(page).elementHandle();
  const extensions = await app.visit("chrome://extensions");
  await extensions.evaluate(async (id) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.reload(id);
  }, ID);
  await expect.poll(() => old.evaluate((button) => button.isConnected), { timeout: 15_000 }).toBe(false);
  await highlight(page, "Tidal gates close", "blue");
  await painted(page, "blue").toEqual(["Tidal gates close"]);
  await painted(page).toEqual([QUOTE]);
  await expect(edgeButton(page)).toHaveCount(1);
});

test.describe("with real keys", { tag: "@desktop" }, () => {
  test.skip(!hasDesktop, "needs a desktop");
  test.use({ launch: ON_DESKTOP });

  test("the assigned command toggles the panel where no page script runs", async ({ app }) => {
    await assign(app, "toggle-panel", "Alt+P");
    await isPanelOpen(app);
    const page = await app.visit("chrome://version");
    for (const isOpen of [true, false]) {
      await focus(page);
      press("alt+p");
      await expect.poll(() => isPanelOpen(app)).toBe(isOpen);
      if (isOpen) await sidePanel(app);
    }
  });

  test("Alt+B toggles the panel, the edge button opens it, and Alt+N notes the selection", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    await app.addSources(article("Eel passage", "Okoro", 2021, { URL: EEL_URL }));
    await isPanelOpen(app);
    await focus(page);
    await edgeButton(page).click();
    await sidePanel(app);
    for (const isOpen of [false, true]) {
      await focus(page);
      press("alt+b");
      await expect.poll(() => isPanelOpen(app)).toBe(isOpen);
    }
    await sidePanel(app);
    await focus(page);
    await select(page, QUOTE);
    press("alt+n");
    await painted(page).toEqual([QUOTE]);
    type("Why?");
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "Why?", highlight: { exact: QUOTE } }]);
    press("ctrl+Return");
    await expect((await sidePanel(app)).getByLabel("Note", { exact: true })).toHaveValue("");
    expect(await app.data("note")).toMatchObject([{ body: "Why?", highlight: { exact: QUOTE } }]);
  });
});
