import { article, button, chooseFromMenu, expect, expectAccessible, test as base } from "../support/index.js";
import { ZOTERO_KEY, mockZoteroWeb, startZoteroApp } from "../support/zotero.js";
import { connect, connectInSettings, expectStages, heldBack, outbox, retry, rows, send } from "./steps.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  desktop: async ({}, use) => {
    const desktop = await startZoteroApp();
    await use(desktop);
    desktop.stop();
  },
});

const EELS = "My Library / Fish / Eels";
const GATES = { item: article("Tidal gates", "Okoro", 2020, { DOI: "10.5555/gates" }), tags: ["eels"] };

test("a source goes to a collection in the Zotero app once, with its tags and notes", async ({ app, desktop }) => {
  const [source] = await app.addSources(GATES);
  await app.put("note", { body: "Compare with **2019**", source: source.id });
  const settings = await app.open("settings.html");
  await expect(await connectInSettings(settings, "Zotero app", { Address: desktop.url })).toContainText("Connected: Zotero 9.0.6");
  desktop.after = ({ url }) => (url.pathname.endsWith("saveItems") ? "drop" : undefined);
  const page = await app.open(`library.html?id=${source.id}`);
  await chooseFromMenu(page, "More for this source", "Send to…");
  await expect(rows(page, "Places")).toHaveCount(3);
  await expectAccessible(page);
  await button(page, `Send to ${EELS}`).click();
  const held = await heldBack(app);
  delete desktop.after;
  await retry(app, held);
  await expect(page.getByText("Sent to Zotero")).toBeVisible();

  await send(app, "ZoteroDesktop", { Sources: [source.id] }, "C1", "My Library / Fish");
  await expectStages(app, ["Sent", "Sent"]);
  expect((await outbox(app))[1].detail).toContain("Zotero had 1 of 1 already");
  const item = { itemType: "journalArticle", publicationTitle: "Fen Letters", tags: [{ tag: "eels" }], notes: [{ note: expect.stringContaining("<strong>2019</strong>") }] };
  expect([...desktop.sessions.values()]).toMatchObject([{ target: "C2", items: [item] }]);
});

test("the Web API takes over while the app is not running, and a lost answer makes no duplicate", async ({ app, web, desktop }) => {
  const library = mockZoteroWeb(web);
  await expect(connect(app, "Zotero", { key: "wrong" })).rejects.toThrow("Zotero did not accept the token");
  await connect(app, "Zotero", { key: ZOTERO_KEY });
  await connect(app, "ZoteroDesktop", { url: desktop.url });
  const sources = await app.addSources(GATES, { type: "book", title: "The fens", DOI: "10.5555/fens" });
  for (let number = 0; number < 55; number++) await app.put("note", { body: `Note ${number}`, source: sources[0].id });
  desktop.isRunning = false;
  library.after = ({ method }) => (method === "POST" ? "drop" : undefined);
  await send(app, "ZoteroDesktop", { Sources: sources.map(({ id }) => id) }, "C2", EELS);
  const held = await heldBack(app);
  delete library.after;
  desktop.isRunning = true;
  await retry(app, held);
  await expectStages(app, ["Sent"]);
  expect(desktop.sessions.size).toBe(0);
  expect(library.items).toHaveLength(57);
  expect(library.items.filter((item) => !item.parentItem)).toMatchObject([{ collections: ["EELS2345"], tags: [{ tag: "eels" }] }, { extra: expect.stringContaining("DOI: 10.5555/fens") }]);

  let progress = {};
  while (!progress.is_done) progress = await app.send("services", "ImportZotero", { progress });
  expect(progress).toMatchObject({ added: 0, known: 2, notes: 0 });
});

test("a Zotero library is searched, and imported with its collections and notes, twice over", async ({ app, web }) => {
  const { items } = mockZoteroWeb(web);
  const key = (number) => `FENS${String(number).padStart(4, "0").replaceAll("0", "A").replaceAll("1", "B")}`;
  for (let number = 0; number < 105; number++) items.push({ key: key(number), version: 1, itemType: "book", title: `Fen book ${number}`, collections: number ? [] : ["EELS2345"], tags: [{ tag: "fens" }] });
  items.push({ key: "PAGE2345", itemType: "attachment" }, { key: "WRIT2345", version: 1, itemType: "note", parentItem: key(0), note: "<p>Read <b>twice</b></p><script>x</script>" });
  await connect(app, "Zotero", { key: ZOTERO_KEY });
  const find = await app.open("find.html");
  for (const name of ["Semantic Scholar", "arXiv", "Crossref", "PubMed", "OpenAlex"]) await find.getByLabel(name).uncheck();
  await find.getByLabel("Zotero").check();
  await find.getByRole("searchbox").fill("book 104");
  await find.keyboard.press("Enter");
  await button(rows(find, "Results"), "Save").click();
  await expect(find.getByRole("link", { name: "In library" })).toBeVisible();

  const page = await app.open("library.html");
  for (const outcome of ["104 sources and 1 note; 1 already", "0 sources and 0 notes; 105 already"]) {
    await chooseFromMenu(page, "Add", "Import your Zotero library");
    await expect(page.getByText(`Imported ${outcome}`)).toBeVisible({ timeout: 60_000 });
  }
  const [collections, first] = [await app.records("collection"), (await app.records("source")).find(({ data }) => data.item.title === "Fen book 0")];
  expect(collections.map(({ data }) => data.name).sort()).toEqual(["Fish", "Fish / Eels"]);
  expect(first.data).toMatchObject({ tags: ["fens"], collections: [collections.find(({ data }) => data.name === "Fish / Eels").id] });
  expect(await app.data("note")).toEqual([{ body: "Read **twice**", source: first.id }]);

  await app.put("note", { body: "A new thought", source: first.id });
  await send(app, "Zotero", { Sources: [first.id] }, "FISH2345", "My Library / Fish");
  await expectStages(app, ["Sent"]);
  expect(items.slice(107)).toMatchObject([{ parentItem: key(0), note: expect.stringContaining("A new thought") }]);
  expect(items[0].collections).toEqual(["EELS2345", "FISH2345"]);
});
