import { ORIGIN, article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { CORRECTED, GATES, KEYS, PUBLISHED, RETRACTED, mockIndexes } from "../support/indexes.js";
import { connect, rows } from "./steps.js";

const saved = ({ title, family, year, doi }) => article(title, family, year, { DOI: doi });

async function search(page, query) {
  await page.getByRole("searchbox", { name: "Search for papers" }).fill(query);
  await page.keyboard.press("Enter");
}

test("results come as each service answers, merged, and are saved and cited", async ({ app, web }) => {
  const { fail } = mockIndexes(web);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  fail.SemanticScholar = () => held;
  const page = await app.open("find.html");
  await search(page, "tidal-gates");
  const gates = rows(page, "Results").filter({ hasText: /tidal gates and eels/i });
  await expect(page.getByText("Asking Semantic Scholar…")).toBeVisible();
  await expect(gates).toHaveCount(1);
  release();
  await expect(gates).toContainText(GATES.summary);
  await expect(gates).toContainText("Cited by 41");
  await expect(gates.locator("img")).toHaveCount(0);
  await expectAccessible(page);

  await button(gates, "Cite").click();
  await expect(page.getByText("Citation copied")).toBeVisible();
  expect((await app.clipboard()).text).toBe("Okoro, B. (2020). Tidal gates and eels. Fen Letters, 8, 101–118. https://doi.org/10.5555/gates");
  await button(gates, "Save").click();
  await expect(gates.getByRole("link", { name: "In library" })).toBeVisible();
  expect(await app.data("source")).toMatchObject([{ item: { DOI: GATES.doi, PMID: "123456", volume: "8" }, pdf_url: GATES.pdf }]);
});

test("only the ticked services are asked, scrolling brings more, and a busy one can be tried again", async ({ app, web }) => {
  const { fail } = mockIndexes(web);
  fail.SemanticScholar = () => ({ status: 429, json: { message: "Too Many Requests", code: "429" } });
  const page = await app.open("find.html");
  for (const name of ["arXiv", "Crossref", "PubMed"]) await page.getByLabel(name).uncheck();
  await search(page, "eels");
  await expect(rows(page, "Results")).toHaveCount(20);
  await expect(rows(page, "Results").filter({ hasText: "Retracted" })).toContainText("They do not");
  await rows(page, "Results").last().scrollIntoViewIfNeeded();
  await expect(rows(page, "Results")).toHaveCount(32);
  await expect(page.getByText("Semantic Scholar is limiting requests")).toBeVisible();
  delete fail.SemanticScholar;
  await button(page, "Try again").click();
  await expect(page.getByText(GATES.summary)).toBeVisible();
  expect(new Set(web.fromExtension().map(({ url }) => url.host))).toEqual(new Set(["api.openalex.org", "api.semanticscholar.org"]));
});

test("a key is tried before it is kept, and goes only to its service", async ({ app, web }) => {
  mockIndexes(web);
  for (const [provider, key] of Object.entries(KEYS)) {
    await expect(connect(app, provider, { key: "wrong" })).rejects.toThrow("did not accept the token");
    await connect(app, provider, { key });
  }
  web.requests.length = 0;
  for (const index of ["SemanticScholar", "OpenAlex", "PubMed", "Crossref"]) await app.send("services", "SearchPapers", { index, query: "elvers", page: 0 });
  expect(web.fromExtension().map(({ url, headers }) => headers["x-api-key"] ?? url.searchParams.get("api_key"))).toEqual([KEYS.SemanticScholar, KEYS.OpenAlex, KEYS.PubMed, null]);
});

test("selected text is searched for from the context menu, and the query is stored nowhere", async ({ app, web }) => {
  mockIndexes(web);
  const worker = await app.worker();
  await app.evaluate(() => chrome.contextMenus.update("find-papers", {}));
  await worker.evaluate(async () => {
    // No test can click a native menu, and without a click Chrome will not open the panel.
    chrome.sidePanel.open = async () => {};
    chrome.contextMenus.onClicked.dispatch({ menuItemId: "find-papers", selectionText: "counting elvers" }, (await chrome.tabs.query({}))[0]);
  });
  const page = await app.open("panel.html");
  await expect(page.getByRole("searchbox")).toHaveValue("counting elvers");
  await expect(page.getByText("We filmed them.")).toBeVisible();
  await expect(rows(page, "Results").filter({ hasText: PUBLISHED.title })).toHaveCount(1);
  const stored = [page.url(), await page.evaluate(async () => [{ ...localStorage }, await chrome.storage.local.get(), await chrome.storage.sync.get()]), await app.request("local", "getAll"), await app.request("records", "getAll")];
  expect(JSON.stringify(stored)).not.toContain("elvers");
});

test("a page's references are saved only when title, author and year agree", async ({ app, web }) => {
  mockIndexes(web);
  const references = [
    "Okoro, B. (2020). Tidal gates and eels. Fen Letters, 8, 101–118.",
    'B. Moller, Fen Lett. 8, 101 (2018). <a href="https://doi.org/10.5555/salt">Crossref</a>',
    "Wen, B. (2011). Counting elvers with cameras. Fen Letters, 1, 1–9.",
    "Nobody, A. (2020). Tidal gates and herons. Fen Letters, 2, 10–19.",
  ];
  await app.visit(web.page("https://fen.example/review", `<meta charset="utf-8"><title>Review</title><h2>References</h2><ol class="references">${references.map((text) => `<li>${text}</li>`).join("")}</ol>`));
  const page = await app.open("find.html?part=page");
  await button(rows(page, "References").first(), "Save").click();
  await expect(page.getByText("4 references, 1 saved")).toBeVisible();
  await button(page, "Save all").click();
  await expect(rows(page, "References")).toHaveText([/In library/, /In library/, /Not saved/, /Not saved/]);
  expect((await app.data("source")).map(({ item }) => item.DOI)).toEqual([GATES.doi, CORRECTED.doi]);
  await expectAccessible(page);
});

test("a source's references and citing works are listed and drawn, with the library's marked", async ({ app, web }) => {
  mockIndexes(web);
  const [gates, corrected] = await app.addSources(article(GATES.title, GATES.family, GATES.year), saved(CORRECTED));
  const page = await app.open(`library.html?id=${gates.id}`);
  await chooseFromMenu(page, "More for this source", "References and citing works");
  await expect(rows(page, "References")).toHaveText([new RegExp(`Retracted${RETRACTED.title}`), /Salinity.*In library/]);
  const graph = page.getByRole("figure", { name: "Citation graph" });
  await expect(graph.getByRole("group", { name: "References" }).getByRole("button")).toHaveText(["✓ Moller 2018", "Vance 2015"]);
  await expectAccessible(page);
  await button(graph, "Wen 2022").click();
  await expect(button(rows(page, "Cited by").filter({ hasText: PUBLISHED.title }), "Save")).toBeFocused();

  await page.goto(`${ORIGIN}/find.html?part=related&source=${corrected.id}`);
  await expect(page.getByText("The publisher has withheld this list.")).toBeVisible();
  await expect(button(graph, "✓ Okoro 2020")).toBeVisible();
});

test("a free PDF is found through Unpaywall, OpenAlex or arXiv", async ({ app, web }) => {
  mockIndexes(web);
  await expect(connect(app, "Unpaywall", { email: "me@example.com" })).rejects.toThrow("needs a real one");
  await connect(app, "Unpaywall", { email: "me@fen.example" });
  const [corrected, gates, published, retracted] = await app.addSources(...[CORRECTED, GATES, PUBLISHED, RETRACTED].map(saved));
  const find = ({ id }) => app.send("services", "FindPdf", { id });
  expect([await find(gates), await find(published)]).toEqual([GATES.pdf, `https://arxiv.org/pdf/${PUBLISHED.arxiv}v1`]);
  await expect(find(retracted)).rejects.toThrow("No free PDF was found.");
  expect(await find((await app.addSources({ DOI: "10.5555/survey.0" }))[0])).toBe("https://repository.example/landing");
  expect((await app.data("source")).at(-1).pdf_url).toBeUndefined();

  const url = web.page("https://repository.example/salt.pdf", "A PDF");
  const page = await app.open(`library.html?id=${corrected.id}`);
  await chooseFromMenu(page, "More for this source", "Find a free PDF");
  await expect.poll(() => app.context.pages().map((one) => one.url())).toContain(url);
  await expect(button(page, "PDF")).toBeVisible();
});
