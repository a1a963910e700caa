import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { EEL_PAGE, EEL_URL, button, chooseFromMenu, downloaded, expect, expectAccessible, test } from "./support/index.js";
import { serveScholarly } from "./support/scholarly.js";

const items = async (app) => (await app.data("source")).map((source) => source.item);
const titles = async (app) => (await items(app)).map((item) => item.title).sort();
const paper = (title, more = "") => `<meta name="citation_title" content="${title}"><meta name="citation_author" content="Park, Jo">
  <meta name="citation_journal_title" content="Fen Letters">${more}<h1>${title}</h1>`;

test.beforeEach(({ web }) => serveScholarly(web));

test("saving keeps the article's text, and asks no service", async ({ app, web }) => {
  const body = `<nav>Menu</nav><article><h2>Method</h2><p>${"Eels wait for slack water. ".repeat(30)}</p><pre>count(eels)</pre></article>`;
  await app.command("save-page", await app.visit(web.page(EEL_URL, paper("Eels", '<meta name="citation_doi" content="10.5555/gates">') + body)));
  await expect.poll(async () => (await app.data("article"))[0]?.markdown).toMatch(/## Method\n\nEels wait[^]*```\ncount\(eels\)\n```/);
  expect(web.fromExtension()).toEqual([]);
});

test("listed sites are saved automatically, except for searches and when switched off", async ({ app, web }) => {
  await app.visit(web.page("https://www.nature.com/search?q=eels", "<title>Search</title>"));
  await app.visit(web.page("https://unlisted.example/a", paper("Unlisted")));
  await app.visit(web.page("https://www.nature.com/articles/a", paper("Listed")));
  await expect.poll(() => titles(app)).toEqual(["Listed"]);

  const settings = await app.open("settings.html");
  await settings.getByLabel("one a line").fill("https://fen-letters.example/about");
  await settings.getByLabel("Complete saved sources").check();
  await expect.poll(() => app.data("settings")).toContainEqual({ is_automatic: true, domains: ["fen-letters.example"], completes_from_doi: true });
  await app.visit(web.page(EEL_URL, paper("Mine", '<meta name="citation_doi" content="10.5555/gates">')));
  await expect.poll(() => items(app)).toContainEqual(expect.objectContaining({ title: "Mine", volume: "8" }));

  await settings.getByLabel("Save publications automatically").uncheck();
  await expect.poll(() => app.data("settings")).toContainEqual(expect.objectContaining({ is_automatic: false }));
  await app.visit(web.page("https://fen-letters.example/off", paper("Off")));
  await app.command("save-page", await app.visit(web.page("https://other.example/", paper("Asked"))));
  expect(await titles(app)).toEqual(["Asked", "Listed", "Mine"]);
});

test("search results are listed, saved, exported and copied", async ({ app, web }) => {
  const row = (n) => `<div class="gs_r"><a href="https://fen.example/${n}.pdf">[PDF]</a><h3 class="gs_rt"><a href="https://fen.example/${n}">Eels ${n}</a></h3>
    <div class="gs_a">B Okoro, J Park - Fen Letters, 202${n} - fen.example</div><a href="/scholar?cites=${n}">Cited by 4${n}</a></div>`;
  const page = await app.visit(web.page("https://scholar.google.com/scholar?q=eels", row(1) + row(2)));
  await app.command("save-page", page);
  const panel = await app.open("page.html");
  await expect(panel.getByRole("listitem").filter({ hasText: "Eels 2" })).toContainText("Okoro, Park · 2022 · Cited by 42PDF");
  await expectAccessible(panel);
  const csv = await downloaded(panel, () => chooseFromMenu(panel, "More for the results", "Export as CSV"));
  expect(csv.text).toContain(",41,https://fen.example/1.pdf");
  await chooseFromMenu(panel, "More for the results", "Copy the titles");
  await expect.poll(async () => (await app.clipboard()).text).toBe("Eels 1\nEels 2");
  await panel.getByLabel("Eels 2").check();
  await button(panel, "Save 1").click();
  await expect(panel.getByRole("listitem").filter({ hasText: "Eels 2" })).toContainText("Saved");
  expect(await titles(app)).toEqual(["Eels 2"]);
});

test("identifiers of every kind are added at once, and each failure says why", async ({ app, web }) => {
  web.page(EEL_URL, EEL_PAGE);
  const panel = await app.open("library.html");
  await chooseFromMenu(panel, "Add", "Add by identifier");
  const add = async (text) => {
    await panel.getByLabel("DOIs, arXiv ids").fill(text);
    await button(panel, "Look up and add").click();
  };
  await add(`doi:10.5555/GATES.\narXiv:2101.00002, 2101.00003\nPMID 123456\n978-0-306-40615-7\n${EEL_URL}\n10.5555/none\neels`);
  const outcomes = panel.getByRole("list", { name: "Outcomes" });
  await expect(outcomes).toContainText("doi.org has no such record");
  expect(await titles(app)).toEqual(["Blood of <i>Anguilla</i>", "Counting elvers", "Eel passage at tidal gates", "The fens", "Tidal gates and eels"]);
  expect((await items(app)).find((item) => item.PMID).DOI).toBeUndefined();
  await expect(panel.getByLabel("DOIs, arXiv ids")).toHaveValue("eels\narXiv:2101.00003\n10.5555/none");
  await expectAccessible(panel);

  web.route("https://openlibrary.org/", () => "drop");
  await add("https://doi.org/10.5555/gates\n10.5555/busy\n0-19-852663-6");
  await expect(outcomes.getByRole("listitem")).toHaveText([/Already in the library/, /Try again in 10 minutes/, /could not be reached/]);
});

for (const [way, url, html, title] of [
  ["address", "https://arxiv.org/pdf/2101.00002", "Nothing here", "Counting elvers"],
  ["printed DOI", "https://fen.example/a.pdf", "<h1>A draft title</h1><p>doi:10.5555/gates</p>", "Tidal gates and eels"],
  ["title", "https://fen.example/b.pdf", "<h1>Tidal Gates and Eels</h1><p>Bisi Okoro</p>", "Tidal gates and eels"],
  ["own title, when no record has it", "https://fen.example/c.pdf", "<h1>Minutes of the gate keepers</h1><p>Bisi Okoro</p>", "Minutes of the gate keepers"],
]) {
  test(`a PDF is identified by its ${way}`, async ({ app, web }) => {
    const body = await (await app.visit(web.page("https://print.example/", html))).pdf();
    web.route(url, () => ({ headers: { "content-type": "application/pdf" }, body }));
    await app.command("save-page", await app.visit(url));
    expect(await app.data("source")).toMatchObject([{ item: { title }, pdf_url: url }]);
  });
}

test("real pages save and cite", async ({ app, web }) => {
  const corpus = "../shared/corpus";
  test.skip(!fs.existsSync(corpus), "The corpus of saved pages is not part of the repository.");
  const pages = JSON.parse(fs.readFileSync(`${corpus}/pages.json`));
  for (const site of ["arxiv.org", "pubmed.ncbi", "nature.com", "pagesix.com"]) {
    const { file, url, title, authors, date } = pages.find((page) => page.file.startsWith(`pages/${site}`));
    const page = await app.visit(web.page(url, gunzipSync(fs.readFileSync(`${corpus}/${file}`))));
    await app.command("save-page", page);
    await app.command("copy-citation", page);
    const { text } = await app.clipboard();
    for (const part of [`${authors[0].split(" ").at(-1)}, `, `(${date.slice(0, 4)}`, title.replace(/\.$/, "")]) expect(text).toContain(part);
  }
  expect(await items(app)).toHaveLength(4);
});
