import { EEL_PAGE, EEL_URL, ORIGIN, WIDE, button, expect, test } from "../support/index.js";
import { frameOpenedBy, select, toolbar } from "../support/reading.js";

const QUOTE = "Glass eels wait for slack water.";

test("Escape closes a quick note and keeps it, unless it is empty", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  await select(page, QUOTE);
  async function quickNote(quote_selection, words) {
    await app.evaluate(async ([url, quote_selection]) => {
      const [tab] = await chrome.tabs.query({ url });
      await chrome.storage.session.set({ [`opening-${tab.windowId}`]: { QuickNote: { tab, quote_selection } } });
    }, [EEL_URL, quote_selection]);
    const panel = await app.open("panel.html");
    await panel.getByRole("textbox", { name: "Note", exact: true }).fill("Typed");
    await expect(panel.getByText("Saved", { exact: true })).toBeVisible();
    if (quote_selection) await expect(panel.locator("blockquote")).toHaveText(QUOTE);
    await panel.getByRole("textbox", { name: "Note", exact: true }).fill(words);
    await panel.keyboard.press("Escape");
    await expect(panel).toHaveURL(`${ORIGIN}/notes.html`);
  }
  await quickNote(true, "Worth keeping");
  await quickNote(false, "");
  await expect.poll(() => app.data("note")).toMatchObject([{ body: "Worth keeping", highlight: { exact: QUOTE } }]);
});

test("Escape in the box on the page keeps what was typed", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  const frame = await frameOpenedBy(page, () => select(page, QUOTE).then(() => button(toolbar(page), "Note").click()));
  await frame.getByRole("textbox").fill("Worth keeping");
  await page.keyboard.press("Escape");
  await expect.poll(() => frame.isDetached()).toBe(true);
  await expect.poll(() => app.data("note")).toMatchObject([{ body: "Worth keeping", source: expect.any(String) }]);
});

test("emptying the Page screen's box leaves the note in the trash, with its history", async ({ app, web }) => {
  await app.visit(web.page(EEL_URL, EEL_PAGE));
  const panel = await app.open("page.html");
  const box = panel.getByLabel("Write a note");
  await box.fill("A thought that took a while to find");
  await expect(panel.getByText("Saved", { exact: true })).toBeVisible();
  const [{ id }] = await app.records("note");
  await box.fill("");
  await box.blur();
  await expect.poll(() => app.data("note")).toEqual([]);
  expect(await app.request("local", "getAll", { between: [`version/${id}/`, `version/${id}0`] })).toEqual([expect.stringContaining("took a while")]);
  await button(await app.open("library.html?shelf=trash"), "Restore").click();
  await expect.poll(() => app.records("note")).toMatchObject([{ id }]);
});

test("renaming one of two notes with one title leaves the other's links", async ({ app }) => {
  for (const id of ["first", "second"]) await app.put("note", { title: "Methods", body: id }, id);
  await app.put("note", { body: "See [[Methods]]" }, "z");
  async function rename(id, title) {
    const page = await app.open(`notes.html?id=${id}`, WIDE);
    await page.getByLabel("Title", { exact: true }).fill(title);
    await page.keyboard.press("Tab");
    await expect.poll(() => app.data("note")).toContainEqual({ title, body: id });
    return (await app.data("note")).at(-1).body;
  }
  expect(await rename("second", "Results")).toBe("See [[Methods]]");
  expect(await rename("first", "Method")).toBe("See [[Method]]");
});
