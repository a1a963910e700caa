import fs from "node:fs";
import { WIDE, article, button, chooseFromMenu, downloaded, expect, expectAccessible, test } from "../support/index.js";
import { GATES, mockIndexes } from "../support/indexes.js";
import { SLACK, locked, paper, scan } from "../support/pdf.js";
import { serveScholarly } from "../support/scholarly.js";
import { addPdfs, asFile, choose, openedBy, readStored, ready, selectLines, servePdf, storedCount, visitPdf } from "./steps.js";

const articlePage = (pdf, doi = GATES.doi) => `<meta name="citation_title" content="Work ${doi}"><meta name="citation_author" content="Okoro, Bisi">
  <meta name="citation_journal_title" content="Fen Letters"><meta name="citation_doi" content="${doi}"><meta name="citation_pdf_url" content="${pdf}">`;

test("saving a PDF tab stores the file without a second request, and another PDF at that address is another work", async ({ app, web }) => {
  serveScholarly(web);
  const url = servePdf(web, paper(), "https://fen.example/download.php");
  const { tab } = await visitPdf(app, url);
  await app.command("save-page", tab);
  expect(await app.data("source")).toMatchObject([{ item: { title: "Tidal gates and eels", volume: "8" } }]);
  expect(await app.data("file")).toMatchObject([{ size: paper().length, pages: 4, labels: ["101", "102", "103", "104"] }]);
  expect(web.requests.filter((request) => request.url.href === url)).toHaveLength(1);

  servePdf(web, paper({ title: "Minutes of the gate keepers", doi: null }), url);
  const second = await visitPdf(app, url);
  await expect(second.reader.getByText("Your library has a different file from this address.")).toBeVisible();
  const panel = await app.open("page.html");
  await expect(panel.getByRole("heading", { name: "Minutes of the gate keepers" })).toBeVisible();
  await button(panel, /^Save source/).click();
  await expect(panel.getByText("In library")).toBeVisible();
  expect((await app.data("file")).map((file) => file.source)).toEqual((await app.records("source")).map(({ id }) => id));
});

test("saving an article fetches its PDF with the user's session, or a free copy, and never a login page", async ({ app, web }) => {
  mockIndexes(web);
  const login = { headers: { "content-type": "application/pdf" }, body: "<html>Please log in" };
  web.route("https://fen.example/pdf/", ({ headers, url }) => (headers.cookie === "member=1" && url.pathname === "/pdf/open" ? { body: paper({ stamp: "Member" }) } : login));
  servePdf(web, paper(), GATES.pdf);
  const save = async (name, doi) => {
    const url = web.page(`https://fen.example/${name}`, articlePage(`https://fen.example/pdf/${name}`, doi), { "set-cookie": "member=1; Secure" });
    await app.command("save-page", await app.visit(url));
  };
  const urls = () => expect.poll(async () => (await app.data("file")).map((file) => file.url));
  await save("open", "10.5555/salt");
  await urls().toEqual(["https://fen.example/pdf/open"]);
  await save("closed", GATES.doi);
  await urls().toEqual(["https://fen.example/pdf/open", GATES.pdf]);
  await save("none", "10.5555/moon");
  await expect((await app.open("page.html")).getByText(/No PDF was stored.*login page.*No free PDF was found/)).toBeVisible({ timeout: 30_000 });
  expect(await storedCount(app)).toBe(2);
});

test("automatic capture downloads a PDF only once that is switched on", async ({ app, web }) => {
  const pdf = servePdf(web, paper());
  await app.visit(web.page("https://www.nature.com/articles/a", articlePage(pdf, "10.5555/a")));
  await expect.poll(() => app.data("article")).toHaveLength(1);
  await (await app.open("settings.html")).getByLabel("Download PDFs of automatically saved pages").check();
  await expect.poll(() => app.data("settings")).toMatchObject([{ downloads_on_automatic_capture: true }]);
  await app.visit(web.page("https://www.nature.com/articles/b", articlePage(pdf, "10.5555/b")));
  await expect.poll(() => app.data("file")).toHaveLength(1);
  expect(await app.data("file")).toMatchObject([{ source: (await app.records("source"))[1].id }]);
  expect(web.fromExtension()).toHaveLength(1);
});

test("a folder of PDFs joins its sources or adds them, names those that need a look, and is undone", async ({ app, web }, { outputDir }) => {
  const [known] = await app.addSources(article("Tidal Gates and Eels", "Okoro", 2020, { DOI: GATES.doi }));
  const files = {
    "gates.pdf": paper(),
    "more/again.pdf": paper(),
    "more/走査.pdf": scan(),
    "more/locked.pdf": locked(paper(), "eel"),
    "cut.pdf": paper().subarray(0, 60),
    "page.pdf": "<html>",
    "readme.txt": "",
  };
  fs.mkdirSync(`${outputDir}/more`, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(`${outputDir}/${name}`, bytes);
  const library = await app.open("library.html");
  await expect(button(library, "Add")).toBeVisible();
  const cdp = await app.context.newCDPSession(library);
  for (const type of ["dragEnter", "dragOver", "drop"]) await cdp.send("Input.dispatchDragEvent", { type, x: 150, y: 400, data: { items: [], files: [outputDir], dragOperationsMask: 1 } });
  await library.getByLabel("Look up their details online").uncheck();
  await button(library, "Add 6 PDFs").click();
  const outcome = library.getByRole("list", { name: "Outcome" }).getByRole("listitem");
  await expect(outcome).toHaveText(["2 PDFs added as new sources", "1 PDF joined to sources that you have", "1 PDF in the library already", "2 PDFs not added"], { timeout: 60_000 });
  const doubts = library.getByRole("list", { name: "These need a look" });
  for (const doubt of [/走査.pdf.*scan with no text/, /locked.pdf.*needs a password/, /cut.pdf.*damaged/, /page.pdf.*not a PDF/]) await expect(doubts.getByRole("listitem").filter({ hasText: doubt })).toBeVisible();
  await expectAccessible(library);
  expect((await app.records("source"))[0].data).toEqual(known.data);
  expect([await storedCount(app), web.fromExtension()]).toEqual([3, []]);
  await expect((await app.open("settings.html")).getByText(/Stored: 3 files, \d+ KB/)).toBeVisible();

  await app.restart();
  await button(await app.open("library.html?shelf=recent"), "Undo").click();
  await expect.poll(() => storedCount(app)).toBe(0);
  expect(await app.data("source")).toEqual([known.data]);
});

test("a file is saved, replaced with its highlights, removed, and erased only with the trash", async ({ app }) => {
  const { library, reader } = await readStored(app, paper());
  await selectLines(reader, reader, SLACK);
  await reader.keyboard.press("2");
  await expect.poll(() => app.data("note")).toHaveLength(1);
  await library.bringToFront();
  await expectAccessible(library);
  expect((await downloaded(library, () => chooseFromMenu(library, "More for this file", "Save as"))).bytes).toEqual(paper());

  await choose(library, () => chooseFromMenu(library, "More for this file", "Replace"), asFile("stamped.pdf", paper({ stamp: "Monday" })));
  await expect(library.getByText("Replaced. The old file is in the trash.")).toBeVisible();
  const [[file], [note]] = [await app.data("file"), await app.data("note")];
  expect([file.name, note.highlight.pdf.file, await storedCount(app)]).toEqual(["stamped.pdf", file.hash, 2]);

  await chooseFromMenu(library, "More for this file", "Remove");
  await choose(library, () => button(library, "Attach a PDF").click(), asFile("scan.pdf", scan()));
  await expect(library.getByText("This is a scan with no text")).toBeVisible();
  const trash = await app.open("library.html?shelf=trash");
  await button(trash, "Empty trash").click();
  await button(trash, "Delete for good").click();
  await expect.poll(() => storedCount(app)).toBe(1);
  expect(await app.data("note")).toMatchObject([{ highlight: { exact: SLACK } }]);
});

test("a full disk leaves no half record", async ({ app }) => {
  const library = await app.open("library.html");
  await (await app.worker()).evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (this.name === "changes") throw new DOMException("", "QuotaExceededError");
      return put.apply(this, values);
    };
  });
  await addPdfs(library, asFile("gates.pdf", paper()));
  await expect(library.getByText("The disk is full")).toBeVisible();
  expect([await app.data("source"), await app.data("file"), await storedCount(app)]).toEqual([[], [], 0]);
});

test("a backup has the file's record, and adding the file again completes it", async ({ app, launchAnother }) => {
  await addPdfs(await app.open("library.html"), asFile("gates.pdf", paper()));
  const other = await launchAnother();
  await other.restore(JSON.parse(await app.backUp()).records);
  const library = await other.open(`library.html?id=${(await other.records("source"))[0].id}`);
  await expect(library.getByText("This PDF is not on this device")).toBeVisible();
  await choose(library, () => button(library, "Choose the file").click(), asFile("renamed.pdf", paper()));
  await expect(button(library, "Read PDF")).toBeEnabled();
  expect(await other.data("file")).toEqual(await app.data("file"));
});

test("search finds a PDF's text, and the hit opens its page", async ({ app }) => {
  await addPdfs(await app.open("library.html"), asFile("gates.pdf", paper()));
  const library = await app.open("library.html", WIDE);
  await library.getByLabel("Search sources and notes").fill("zostera");
  await expect(library.locator(".snippet")).toContainText("Zostera beds shelter");
  const reader = await openedBy(app, () => library.getByRole("link", { name: "p. 103" }).click());
  await ready(reader);
  await expect(reader.locator(".highlight.selected")).toHaveText("Zostera");
  await expect(reader.locator(".highlight.selected")).toBeInViewport();
});
