// The main job: save a page, note it and cite it.
import { ON_DESKTOP, assign, clipboard, focus, hasDesktop, isPanelOpen, press, sidePanel, type } from "./support/desktop.js";
import { EEL_APA, EEL_PAGE, EEL_URL, button, chooseFromMenu, expect, test } from "./support/index.js";

const bodies = async (app) => (await app.data("note")).map((note) => note.body);

test.describe("with real keys and the real side panel", { tag: "@desktop" }, () => {
  test.skip(!hasDesktop, "needs the X server that scripts/test starts on Linux");
  test.use({ launch: ON_DESKTOP });

  test("Alt+T saves, Alt+C copies, and a quick note outlasts the browser", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    await focus(page);
    press("alt+t");
    await expect(page.getByText("Saved to Sidenote")).toBeVisible();
    press("alt+c");
    await expect.poll(() => clipboard()).toBe(EEL_APA);
    expect(clipboard("text/html")).toContain("<i>Fen Letters</i>");

    await expect(app.welcome.getByText("Quick note has no key yet")).toBeVisible();
    await assign(app, "quick-note", "Ctrl+Shift+N");
    await expect(app.welcome.getByText("Quick note is ready")).toContainText("Ctrl+Shift+N");

    await focus(page);
    await app.stopWorker();
    press("ctrl+shift+n");
    await expect((await sidePanel(app)).getByLabel("Note", { exact: true })).toBeFocused();
    type("Slack water matters");
    await page.waitForTimeout(300);
    await app.restart();
    const notes = await app.open("notes.html");
    await expect(notes.getByRole("link", { name: /Slack water matters/ })).toBeVisible();
    expect(await app.data("note")).toMatchObject([{ body: "Slack water matters", url: EEL_URL }]);
  });

  test("Alt+N takes the keyboard from the page with the panel open, and quotes the selection", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    await focus(page);
    press("alt+n");
    await expect((await sidePanel(app)).getByLabel("Note", { exact: true })).toBeFocused();
    type("First");
    await expect.poll(() => bodies(app)).toEqual(["First"]);

    await focus(page);
    await page.evaluate(() => getSelection().selectAllChildren(document.getElementById("quote")));
    press("alt+n");
    await expect.poll(() => bodies(app)).toEqual(["First", ""]);
    await expect((await sidePanel(app)).getByLabel("Note", { exact: true })).toBeFocused();
    type("Second");
    await expect.poll(() => bodies(app)).toEqual(["First", "Second"]);
    await expect.poll(async () => (await app.data("note"))[1]).toMatchObject({ highlight: { exact: "Glass eels wait for slack water." }, source: expect.any(String) });
    expect(await isPanelOpen(app)).toBe(true);
  });
});

test("keys typed before the wasm has loaded begin the quick note", async ({ app }) => {
  await app.evaluate(async () => {
    const { id } = await chrome.windows.getCurrent();
    await chrome.storage.session.set({ [`opening-${id}`]: { QuickNote: { tab: {}, quote_selection: false } } });
  });
  const panel = await app.context.newPage();
  await panel.addInitScript(() => {
    const [released, fetchNow] = [new Promise((release) => (globalThis.release = release)), fetch];
    globalThis.fetch = (...request) => released.then(() => fetchNow(...request));
  });
  await panel.goto(app.welcome.url().replace("welcome", "panel"));
  await panel.keyboard.type("Early ");
  await expect(panel.getByRole("textbox", { name: "Note" })).toHaveValue("Early ");
  await panel.evaluate(() => globalThis.release());
  await panel.keyboard.type("and late", { delay: 30 });
  await expect.poll(() => bodies(app)).toEqual(["Early and late"]);
});

test("Page shows the citation before saving, and saving again keeps an edit", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  const panel = await app.open("page.html");
  await expect(panel.getByText("Ana Ruiz Soler, Bola Okoro")).toBeVisible();
  await expect(panel.getByText(EEL_APA)).toBeVisible();
  expect(await app.data("source")).toEqual([]);

  await button(panel, "Save and edit").click();
  await panel.getByLabel("Volume").fill("9");
  await panel.getByLabel("Date", { exact: true }).fill("the spring");
  await expect(panel.getByRole("alert")).toContainText("Write a date such as");
  await panel.getByLabel("Date", { exact: true }).fill("2 June 2022");
  await expect(panel.getByText("Saved", { exact: true })).toBeVisible();

  web.page(EEL_URL, EEL_PAGE.replace('content="118"', 'content="120"'));
  await page.reload();
  await app.command("save-page", page);
  expect(await app.data("source")).toMatchObject([{ item: { volume: "9", page: "101-118", issued: { "date-parts": [[2022, 6, 2]] } } }]);
});

test("notes on a page are saved as typed and counted on the badge", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  await page.evaluate(() => getSelection().selectAllChildren(document.getElementById("quote")));
  await app.command("add-selection", page, "Glass eels wait for slack water.");
  const panel = await app.open("page.html");
  await expect(panel.getByRole("blockquote")).toHaveText("Glass eels wait for slack water.");
  await panel.getByLabel("Write a note").fill("Compare with **2019**");
  await panel.keyboard.press("Control+Enter");
  await expect(panel.getByRole("list", { name: "Notes" }).locator("strong")).toHaveText("2019");
  await expect(panel.getByLabel("Write a note")).toHaveValue("");

  await page.bringToFront();
  const badge = () => app.evaluate(async (url) => chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ url }))[0].id }), EEL_URL);
  await expect.poll(badge).toBe("2");
});

test("a page that Chrome guards says so, and offers manual entry", async ({ app }) => {
  await app.visit("chrome://version");
  const panel = await app.open("page.html");
  await expect(panel.getByText("Sidenote cannot read this page")).toBeVisible();
  await button(panel, "Enter the details yourself").click();
  await panel.getByLabel("Title", { exact: true }).fill("Tides");
  await panel.getByLabel("Family name 1").first().fill("Harbour Safety Board");
  await chooseFromMenu(panel.getByRole("group", { name: "Authors" }), "More for this name", "This is an organisation");
  await expect.poll(() => app.data("source")).toMatchObject([{ item: { title: "Tides", author: [{ literal: "Harbour Safety Board" }] } }]);
});
