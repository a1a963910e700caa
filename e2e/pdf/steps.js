// What a user does with a PDF.
import { ORIGIN, WIDE, button, chooseFromMenu, expect } from "../support/index.js";
import { drag } from "../support/reading.js";

export const PDF_URL = "https://fen.example/gates.pdf";

export const asFile = (name, buffer) => ({ name, buffer, mimeType: "application/pdf" });
export const storedCount = (app) => app.request("files", "count");
export const ready = (reader) => expect(reader.locator("header:not([inert])")).toBeVisible();

export function servePdf(web, body, url = PDF_URL) {
  web.route(url, () => ({ headers: { "content-type": "application/pdf" }, body }));
  return url;
}

/** The tab, and the reader that Chrome shows in it. */
export async function visitPdf(app, url) {
  const tab = await app.visit(url);
  const find = () => tab.frames().find((frame) => frame.url() === `${ORIGIN}/reader.html`);
  await expect.poll(find).toBeTruthy();
  return { tab, reader: find() };
}

export async function openedBy(app, action) {
  const [page] = await Promise.all([app.context.waitForEvent("page"), action()]);
  return page;
}

export async function choose(page, action, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), action()]);
  await chooser.setFiles(files);
}

export async function addPdfs(library, files) {
  await choose(library, () => chooseFromMenu(library, "Add", "Add PDFs"), files);
  await button(library, /^Add \d+ PDF/).click();
  await expect(library.getByRole("list", { name: "Outcome" })).toBeVisible({ timeout: 60_000 });
}

/** Adds one PDF, and opens it from its source. */
export async function readStored(app, bytes) {
  const library = await app.open("library.html", WIDE);
  await addPdfs(library, asFile("gates.pdf", bytes));
  await button(library, "Done").last().click();
  await library.locator(".row-link").first().click();
  return { library, reader: await openedBy(app, () => button(library, "Read PDF").click()) };
}

/** Drags from the start of one line to the end of another. */
export async function selectLines(tab, reader, first, last = first) {
  await tab.bringToFront();
  await ready(reader);
  const line = (text) => reader.locator(".textLayer span", { hasText: text });
  await line(first).evaluate((span) => span.scrollIntoView({ block: "center" }));
  const [from, to] = [await line(first).boundingBox(), await line(last).boundingBox()];
  await drag(tab, [from.x + 1, from.y + from.height / 2], [to.x + to.width - 1, to.y + to.height / 2]);
  await expect(reader.getByRole("toolbar", { name: "Mark the selection" })).toBeVisible();
}

export async function goToPage(reader, label) {
  await ready(reader);
  await reader.getByLabel("Page", { exact: true }).fill(label);
  await reader.getByLabel("Page", { exact: true }).press("Enter");
}
