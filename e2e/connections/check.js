import { ORIGIN, article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { CORRECTED, GATES, PUBLISHED, RETRACTED, mockIndexes } from "../support/indexes.js";
import { rows } from "./steps.js";

const saved = ({ title, family, year, doi }, more) => article(title, family, year, { DOI: doi, volume: "8", page: "101–18", ...more });

test("a collection is checked, and its faults are put right one by one", async ({ app, web }) => {
  mockIndexes(web);
  const collections = [await app.put("collection", { name: "Thesis" })];
  const preprint = article(PUBLISHED.title, "Wen", 2021, { type: "article", "container-title": undefined, publisher: "arXiv", DOI: `10.48550/arXiv.${PUBLISHED.arxiv}` });
  const items = [saved(GATES, { volume: "7", page: "1" }), saved(RETRACTED), saved(CORRECTED), preprint, article("Eels on Mars", "Nobody", 2019), { type: "webpage", title: "A blog" }];
  const [gates, , , early] = await app.addSources(...items.map((item) => ({ item, collections })), article("Left out", "Other", 2000));
  const page = await app.open("find.html?part=check");
  await page.getByLabel("What to check").selectOption("Thesis");
  await button(page, "Check now").click();
  await expect(page.getByText("Checked 6 of 6.")).toBeVisible();
  await expect(rows(page, "Reports").locator(".verdict")).toHaveText(["Retracted", "Corrected", "Not found", "Corrected", "Differs", "Published", "Not checked"]);
  await expectAccessible(page);

  const stored = async ({ id }) => (await app.records("source")).find((record) => record.id === id).data;
  await button(page.getByRole("group", { name: "Volume" }), "Accept").click();
  await expect(button(page, "Accepted")).toBeVisible();
  expect((await stored(gates)).item).toMatchObject({ volume: "8", page: "1" });
  await button(page, "Use the published version").click();
  await expect.poll(() => stored(early)).toMatchObject({ key: early.data.key, item: { type: "article-journal", DOI: PUBLISHED.doi } });
  expect((await stored(early)).item.publisher).toBeUndefined();
  await button(page.locator(".toast", { hasText: "published version" }), "Undo").click();
  await expect.poll(async () => (await stored(early)).item).toEqual(early.data.item);
});

test("a retracted source is flagged in the library and wherever it is cited", async ({ app, web }) => {
  const { fail } = mockIndexes(web);
  const [source] = await app.addSources({ item: saved(RETRACTED), key: "moon" });
  const note = await app.put("note", { body: "They do [@moon]." });
  const page = await app.open(`library.html?id=${source.id}`);
  await chooseFromMenu(page, "More for this source", "Check against the registry");
  await expect(page.getByText("Notice of retraction, 2017")).toHaveCount(1);
  for (const route of ["library.html", `library.html?id=${source.id}`, `notes.html?id=${note}`, `cite.html?source=${source.id}`, "cite.html?part=works"]) {
    await page.goto(`${ORIGIN}/${route}`);
    await expect(page.getByText("Retracted").filter({ visible: true }), route).toHaveCount(1);
    await expectAccessible(page);
  }

  fail.Crossref = () => "drop";
  const { findings } = await app.send("services", "CheckWork", { subject: { Saved: source.id } });
  expect(findings).toMatchObject([{ verdict: "Unchecked", text: expect.stringContaining("Crossref could not be reached") }]);
  expect(await app.data("source")).toMatchObject([{ is_retracted: true }]);
});

test("a pasted list shows what is invented, misdated or wrongly linked", async ({ app, web }) => {
  mockIndexes(web);
  await app.addSources(saved(RETRACTED));
  const page = await app.open("find.html?part=check");
  await page.getByLabel("What to check").selectOption("A pasted reference list");
  await page.getByLabel("Reference list").fill(`References
[1] Okoro, B. (2020). Tidal gates
    and eels. Fen Letters, 8.
[2] Vance, B. (2015). Eels navigate by the moon. Fen Letters.
[3] Nobody, A. (2019). Eels on <b>Mars</b>. https://doi.org/10.5555/gates
[4] Wen, B. (2011). Counting elvers with cameras.
[5] 10.5555/salt`);
  await button(page, "Check now").click();
  await expect(page.getByText("Checked 5 of 5. 1 in order.")).toBeVisible();
  await expect(rows(page, "Reports")).toHaveText([/Vance.*Retracted/, /<b>Mars.*Not found.*belongs to another work/, /Not found.*The nearest is.*2022/, /Salinity.*Corrected/, /Okoro.*In order/]);
  expect(await app.data("source")).toMatchObject([{ is_retracted: true }]);
});
