import { ORIGIN, button, chooseFromMenu, downloaded, expect, expectAccessible, test } from "../support/index.js";
import { SLACK, annotationsIn, paper, scan } from "../support/pdf.js";
import { drag } from "../support/reading.js";
import { serveScholarly } from "../support/scholarly.js";
import { goToPage, openedBy, readStored, ready, selectLines, servePdf, storedCount, visitPdf } from "./steps.js";

const ACROSS_PAGES = "Most of them begin their long upstream migration in the spring of the year.";

async function insertQuotation(app) {
  const editor = await app.open(`notes.html?id=${await app.put("note", { title: "Draft", body: "" })}`);
  await button(editor, "Insert a source or a quotation").click();
  await button(editor, "Quotations").click();
  await editor.getByRole("group", { name: "Insert" }).locator("a[data-color]").click();
  return editor;
}

test.describe(() => {
  test.beforeEach(({ web }) => serveScholarly(web));

  test("a highlight over two pages saves the PDF, and is quoted clean with its printed pages and a way back", async ({ app, web }) => {
    const { tab, reader } = await visitPdf(app, servePdf(web, paper()));
    await selectLines(tab, reader, "upstream migra-", "tion in the spring");
    await button(reader, "Highlight in green").click();
    await expect.poll(() => app.data("note")).toMatchObject([{ source: expect.any(String), highlight: { exact: ACROSS_PAGES, color: "green", pdf: { printed_page: "101–102" } } }]);
    await expect(reader.locator("[data-mark]")).toHaveCount(2);
    const panel = await app.open("page.html");
    await expect(panel.getByRole("list", { name: "Notes" })).toContainText(`${ACROSS_PAGES}pp. 101–102`);
    await button(panel, "Show on the page").click();
    await expect(reader.locator(".pointer").first()).toBeInViewport();

    const editor = await insertQuotation(app);
    await expect(editor.getByLabel("Note", { exact: true })).toHaveValue(/^> Most .* year\. \[@okoro2020\w*, pp\. 101–102\] \[↗\]\(sidenote:/);
    await button(editor, "Preview").click();
    await expect(editor.getByRole("region", { name: "Preview" })).toContainText("(Okoro, 2020, pp. 101–102)");
    const stored = await openedBy(app, () => editor.getByRole("link", { name: "Go to the passage" }).click());
    await expect(stored.locator(".pointer")).toBeInViewport();
    await expect(stored.locator("[data-mark]").first()).toBeInViewport();
  });

  test("the shortcuts and copying work beside a stored PDF, and one correction renumbers its highlights", async ({ app }) => {
    const { reader } = await readStored(app, paper());
    await selectLines(reader, reader, "upstream migra-", "tion in the spring");
    await expect.poll(async () => (await reader.keyboard.press("Control+c"), await app.clipboard()).text).toBe(ACROSS_PAGES);
    await reader.keyboard.press("Escape");
    await reader.mouse.click(5, 400);
    await selectLines(reader, reader, SLACK);
    await reader.keyboard.press("q");
    await expect(reader.getByText("Quotation copied")).toBeVisible();
    expect((await app.clipboard()).text).toBe(`“${SLACK}” (Okoro, 2020, p. 101)`);
    await app.command("copy-citation", reader);
    await expect(reader.getByText("Citation copied")).toBeVisible();

    await app.evaluate(async (url) => {
      const [tab] = await chrome.tabs.query({ url });
      await chrome.storage.session.set({ [`opening-${tab.windowId}`]: { QuickNote: { tab, quote_selection: true } } });
    }, `${ORIGIN}/reader.html*`);
    const panel = await app.open("panel.html");
    await expect(panel.getByRole("link", { name: "p. 101" })).toBeVisible();
    await panel.getByLabel("Note", { exact: true }).fill("Why?");

    await goToPage(reader, "102");
    await chooseFromMenu(reader, "More", "Correct the page number");
    await reader.getByLabel("The number printed on page 2").fill("two");
    await button(reader, "Correct").click();
    await expect(reader.getByText("Write a page number such as")).toBeVisible();
    await reader.getByLabel("The number printed on page 2").fill("46");
    await button(reader, "Correct").click();
    await expect(panel.getByRole("link", { name: "p. 45" })).toBeVisible();
    const [{ id }] = await app.records("source");
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "Why?", source: id, highlight: { exact: SLACK } }]);
  });
});

test("a scan says so, takes a rectangle, and has no page guessed", async ({ app }) => {
  const { reader } = await readStored(app, scan());
  await expect(reader.getByText("This is a scan with no text to select")).toBeVisible();
  await button(reader, "Capture a figure").click();
  const { x, y } = await reader.locator(".page").boundingBox();
  await drag(reader, [x + 100, y + 150], [x + 400, y + 350]);
  await reader.getByLabel("Comment", { exact: true }).last().fill("潮門の図");
  await expectAccessible(reader);
  await reader.keyboard.press("Escape");
  await expect.poll(() => app.data("note")).toMatchObject([{ body: "潮門の図", highlight: { pdf: { shape: "rectangle" } } }]);
  expect(await storedCount(app)).toBe(2);

  const editor = await insertQuotation(app);
  await expect(editor.getByLabel("Note", { exact: true })).toHaveValue(/^> !\[Figure\]\(sidenote:\S+\) \[@\w+\] /);
  await button(editor, "Preview").click();
  await expect.poll(() => editor.getByRole("img", { name: "Figure" }).evaluate((image) => image.naturalWidth)).toBeGreaterThan(400);
});

test("a file's own annotations are adopted once, and a copy has them and the new ones", async ({ app }) => {
  const own = [
    "/Subtype /Highlight /C [0.3 0.6 1] /Contents (Mine) /Rect [58 237 220 250] /QuadPoints [58 250 220 250 58 237 220 237]",
    "/Subtype /Text /Contents (A sticky note) /Rect [400 300 420 320]",
  ];
  const original = paper({ annotations: own });
  const { library, reader } = await readStored(app, original);
  await button(reader, "Make them notes").click();
  await expect(reader.getByText("Made 2 notes")).toBeVisible();
  const adopted = (await app.data("note")).sort((a, b) => a.body.localeCompare(b.body));
  expect(adopted).toMatchObject([{ body: "A sticky note" }, { body: "Mine", highlight: { exact: SLACK, color: "blue", pdf: { printed_page: "101" } } }]);

  await selectLines(reader, reader, "Elvers climb");
  await reader.keyboard.press("c");
  await reader.locator("#mark textarea").fill("Ночью?");
  await button(reader, "pink").click();
  await button(reader, "Done").click();
  await selectLines(reader, reader, "tion in the spring");
  await reader.keyboard.press("u");
  await expect(reader.locator("[data-shape=underline]")).toBeVisible();
  await button(reader, "Capture a figure").click();
  for (const key of ["ArrowDown", "Shift+ArrowRight", "Enter"]) await reader.keyboard.press(key);
  await button(reader, "Done").click();
  const copy = await downloaded(reader, () => chooseFromMenu(reader, "More", "Save with annotations"));
  expect(copy.bytes.subarray(0, original.length)).toEqual(original);
  expect(annotationsIn(copy.bytes)).toEqual([[1, "Highlight", "Mine"], [1, "Text", "A sticky note"], [2, "Highlight", "Ночью?"], [2, "Underline", ""], [2, "Square", ""]]);
  expect((await downloaded(library, () => chooseFromMenu(library, "More for this file", "Save as"))).bytes).toEqual(original);

  await button(reader, `highlight: ${SLACK}`).press("Enter");
  await button(reader, "Delete").click();
  await expect.poll(() => app.data("note")).toHaveLength(4);
  await reader.reload();
  await ready(reader);
  await selectLines(reader, reader, "Most of them");
  await expect(button(reader, "Make them notes")).toBeHidden();
});
