import { PANEL, article, button, chooseFromMenu, downloaded, expect, expectAccessible, test } from "../support/index.js";
import { CORRECTED, PUBLISHED, mockIndexes } from "../support/indexes.js";
import { SLACK, annotationsIn, locked, paper } from "../support/pdf.js";
import { PDF_URL, goToPage, openedBy, readStored, ready, selectLines, servePdf, storedCount, visitPdf } from "./steps.js";

const pageBox = (reader) => reader.getByLabel("Page", { exact: true });

test("the reader finds, zooms, rotates, follows its outline and goes back", async ({ app }) => {
  const { reader } = await readStored(app, paper());
  reader.on("dialog", () => expect("a script ran").toBe("no script"));
  await expect(pageBox(reader)).toHaveValue("101");
  await button(reader, "Outline and pages").click();
  await button(reader, "Shelter").click();
  await expect(pageBox(reader)).toHaveValue("103");
  await reader.keyboard.press("Alt+ArrowLeft");
  await expect(pageBox(reader)).toHaveValue("101");
  await button(reader, "Pages").click();
  await expect(reader.locator(".thumbnail canvas").first()).toBeVisible();
  await button(reader, "102").click();
  await expect(pageBox(reader)).toHaveValue("102");
  await expectAccessible(reader);
  await goToPage(reader, "999");
  await expect(reader.getByText("This PDF has no page “999”.")).toBeVisible();
  await goToPage(reader, "#1");
  await reader.keyboard.press("ArrowRight");
  await expect(pageBox(reader)).toHaveValue("102");

  await reader.keyboard.press("Control+f");
  await reader.keyboard.type("elvers");
  await expect(reader.getByText("1 of 2")).toBeVisible();
  await reader.keyboard.press("Enter");
  await expect(reader.getByText("2 of 2")).toBeVisible();
  await reader.keyboard.press("Escape");

  const size = () => reader.locator(".page").first().boundingBox();
  const before = await size();
  await reader.keyboard.press("Control+=");
  await expect.poll(async () => (await size()).width).toBeGreaterThan(before.width);
  await reader.keyboard.press("Control+]");
  await expect.poll(async () => (({ width, height }) => height > width)(await size())).toBe(true);
  await chooseFromMenu(reader, "More", "Rotate");
  await button(reader, "More").click();
  await reader.getByRole("menuitemcheckbox", { name: "Dark pages" }).click();
  await expect(reader.locator(".canvasWrapper").first()).toHaveCSS("filter", /invert/);
  expect((await downloaded(reader, () => reader.keyboard.press("Control+s"))).bytes).toEqual(paper());

  await reader.evaluate(() => (window.print = () => (document.body.dataset.printed = document.querySelectorAll("#printed img").length)));
  await reader.keyboard.press("Control+p");
  await expect(reader.locator("body")).toHaveAttribute("data-printed", "4");
  await reader.setViewportSize(PANEL);
  await expectAccessible(reader);
});

test("the position, the progress and the reading time are kept", async ({ app }) => {
  const { library, reader } = await readStored(app, paper());
  await goToPage(reader, "103");
  await expect.poll(() => app.data("file")).toMatchObject([{ position: { page: 2 } }]);
  await expect.poll(() => app.data("reading-session"), { timeout: 30_000 }).toHaveLength(1);
  expect((await app.data("source"))[0].progress.percent).toBeGreaterThan(60);
  await reader.close();
  await expect(pageBox(await openedBy(app, () => button(library, /^Resume/).click()))).toHaveValue("103");
});

test("a citation link shows its reference, whether the library has it, and saves it", async ({ app, web }) => {
  mockIndexes(web);
  await app.addSources(article(CORRECTED.title, CORRECTED.family, CORRECTED.year));
  const { reader } = await visitPdf(app, servePdf(web, paper()));
  await ready(reader);
  const [links, card] = [reader.locator(".linkAnnotation a"), reader.getByRole("region", { name: "Reference" })];
  await links.first().hover();
  await expect(card).toHaveText("[1] Moller, B. (2018). Salinity behind flap gates. Fen Letters 8.In libraryShow");
  await links.nth(1).hover();
  await button(card, "Save to library").click();
  await expect(card).toContainText("In library");
  expect((await app.data("source"))[1].item.DOI).toBe(PUBLISHED.doi);
  await links.nth(1).click();
  await expect(reader.getByText("References")).toBeInViewport();
  await button(reader, "Back").click();
  await expect(reader.getByText(SLACK)).toBeInViewport();
});

test("a locked PDF asks for its password and takes highlights, and a damaged one says so", async ({ app, web }) => {
  const { tab, reader } = await visitPdf(app, servePdf(web, locked(paper(), "eel")));
  for (const password of ["pike", "eel"]) {
    await reader.getByLabel("Password").fill(password);
    await button(reader, "Open").click();
    if (password === "pike") await expect(reader.getByText("That password is wrong.")).toBeVisible();
  }
  await selectLines(tab, reader, SLACK);
  await button(reader, "Underline").click();
  await expect.poll(() => app.data("note")).toMatchObject([{ highlight: { pdf: { printed_page: "101" } } }]);
  const copy = await downloaded(tab, () => chooseFromMenu(reader, "More", "Save with annotations"));
  expect(annotationsIn(copy.bytes, "eel")).toEqual([[1, "Underline", ""]]);

  const broken = await visitPdf(app, servePdf(web, "%PDF-1.7\ncut short", "https://fen.example/cut.pdf"));
  await expect(broken.reader.getByRole("alert")).toContainText("This PDF is damaged");
  await expect(button(broken.reader, "Open in Chrome’s viewer")).toBeVisible();
});

test("Chrome's viewer takes over for one file or for all, and the reader then has a tab of its own", async ({ app, web }) => {
  const isInChrome = (tab) => expect.poll(() => tab.evaluate(() => document.contentType).catch(() => null)).toBe("application/pdf");
  const { tab, reader } = await visitPdf(app, `${servePdf(web, paper())}#page=3`);
  await expect(pageBox(reader)).toHaveValue("103");
  await chooseFromMenu(reader, "More", "Open in Chrome’s viewer").catch(() => "The frame goes during the click.");
  await isInChrome(tab);

  await (await app.open("settings.html")).getByLabel("Open PDFs in Sidenote’s reader").uncheck();
  await expect.poll(() => app.evaluate(() => chrome.mimeHandler.getMimeHandlerOptions("application/pdf"))).toMatchObject({ enabled: false });
  const native = await app.visit(PDF_URL);
  await isInChrome(native);
  const panel = await app.open("page.html");
  const own = await openedBy(app, () => button(panel, "Open in Sidenote’s reader").click());
  await expect(own.getByText(SLACK)).toBeVisible();
  await app.command("save-page", native);
  await expect(button(own, "Save")).toBeHidden();
  expect(await storedCount(app)).toBe(1);
});
