import { ORIGIN, WIDE, article, button, chooseFromMenu, expect, test } from "./support/index.js";

const titles = (page) => page.locator(".row-link strong");
const search = (page, text) => page.getByLabel("Search sources and notes").fill(text);

async function stock(app) {
  const sources = await app.addSources(
    { item: article("Eel passage at tidal gates", "Möller", 2021), tags: ["eels"] },
    { item: article("Salt-marsh loss", "Okoro", 2019, { type: "book" }), tags: ["fish"] },
    article("東京湾のウナギ", "Tanaka", 2020),
  );
  await app.put("article", { markdown: "## Method\n\nThe water is brackish at the sluice." }, sources[1].id);
  return sources;
}

test("one search covers sources, article text, notes and highlights", async ({ app }) => {
  await stock(app);
  await app.put("note", { body: "Ask about flaps", highlight: { exact: "Glass eels wait for slack water." } });
  const page = await app.open("library.html");
  for (const [typed, expected] of [
    ["moll", ["Eel passage at tidal gates"]],
    ["pasage", ["Eel passage at tidal gates"]],
    ["ウナギ", ["東京湾のウナギ"]],
    ['"slack water"', ["Ask about flaps"]],
    ["author:okoro year:2019", ["Salt-marsh loss"]],
    ["tag:eels", ["Eel passage at tidal gates"]],
    ["brack", ["Salt-marsh loss"]],
  ]) {
    await search(page, typed);
    await expect(titles(page)).toHaveText(expected);
  }
  await expect(page.locator("mark")).toHaveText("brackish");

  await page.keyboard.press("Control+k");
  await page.keyboard.type("sluice");
  await expect(page.getByRole("option")).toHaveText([/Salt-marsh loss/]);
  await page.keyboard.press("Enter");
  await button(page, "Text").click();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Method" })).toBeVisible();
});

test("a long list draws only the rows in view, and its index outlasts the worker", async ({ app }) => {
  const item = (number) => article(`Survey ${String(number).padStart(4, "0")}`, "Okoro", 2000);
  const edits = Array.from({ length: 1500 }, (_, number) => ({ kind: "source", id: `s${number}`, change: { Put: { base: null, data: { item: item(number), key: `k${number}` } } } }));
  await app.send("core", "Write", { edits });
  const page = await app.open("library.html");
  await button(page, "Filter and sort").click();
  await page.getByLabel("Sort by").selectOption("Title");
  await expect(page.getByText("1,500 sources")).toBeVisible();
  await page.locator(".rows").evaluate((rows) => (rows.scrollTop = rows.scrollHeight));
  await expect(titles(page).last()).toHaveText("Survey 1499");
  expect(await titles(page).count()).toBeLessThan(40);

  await app.stopWorker();
  expect(await app.send("search", "ListRows", { view: { text: "0042" }, start: 0, count: 5 })).toMatchObject({ total: 1, backlog: 0 });
  expect(await app.local("search/contents")).toMatchObject({ backlog: [], segments: expect.arrayContaining([expect.any(Number)]) });
});

test("a selection is tagged, filed, archived and deleted, with Undo", async ({ app }) => {
  await stock(app);
  const page = await app.open("library.html", WIDE);
  const name = async (text, action) => {
    await page.getByLabel("Name", { exact: true }).fill(text);
    await button(page.getByRole("dialog"), action).click();
  };
  await button(page, "New collection").click();
  await name("Thesis", "Create");
  await page.getByLabel("Select 東京湾のウナギ").click();
  await page.getByLabel("Select Salt-marsh loss").click({ modifiers: ["Shift"] });
  await button(page, "Tag the selection").click();
  await name("coast", "Add tag");
  await chooseFromMenu(page, "File the selection", "Add to Thesis");
  await chooseFromMenu(page, "File the selection", "Mark done");
  await expect(button(page, /^Done/)).toContainText("2");
  await button(page, /^Thesis/).click();
  await expect(titles(page)).toHaveText(["東京湾のウナギ", "Salt-marsh loss"]);
  await expect(page.getByRole("list", { name: "Sources" }).getByText("coast")).toHaveCount(2);

  await page.getByLabel("Select all").click();
  await button(page, "Delete the selection").click();
  await expect(titles(page)).toHaveCount(0);
  await button(page, "Undo").click();
  await page.getByLabel("Select Salt-marsh loss").click();
  await chooseFromMenu(page, "File the selection", "Archive");
  await expect(titles(page)).toHaveText(["東京湾のウナギ"]);
  await button(page, /^Archive/).click();
  await expect(titles(page)).toHaveText(["Salt-marsh loss"]);
});

test("filters narrow the list, and renaming a tag to another merges them", async ({ app }) => {
  await stock(app);
  await app.put("note", { body: "Tagged too", tags: ["fish"] });
  const page = await app.open("library.html", WIDE);
  await button(page, "Filter and sort").click();
  await page.getByLabel("Type", { exact: true }).selectOption("book");
  await page.getByLabel("Date added").selectOption("7");
  await expect(titles(page)).toHaveText(["Salt-marsh loss"]);

  const shelf = page.locator(".shelf", { hasText: "fish" });
  await chooseFromMenu(shelf, "More for this tag", "purple");
  await expect(shelf.locator(".tag")).toHaveAttribute("data-color", "purple");
  await chooseFromMenu(shelf, "More for this tag", "Rename or merge");
  await page.getByLabel("Name", { exact: true }).fill("eels");
  await page.keyboard.press("Enter");
  await expect(button(page, /^eels/)).toContainText("3");
  await expect(shelf).toHaveCount(0);
});

test("the trash gives a source back, until it is emptied", async ({ app }) => {
  const [, marsh] = await stock(app);
  const page = await app.open(`library.html?id=${marsh.id}`, WIDE);
  await button(page, "Delete source").click();
  await button(page, "Trash").click();
  await button(page, "Restore").click();
  await expect(page.getByText("The trash is empty")).toBeVisible();

  await page.goto(`${ORIGIN}/library.html?shelf=trash&id=${marsh.id}`);
  await button(page, "Delete source").click();
  await button(page, "Trash").click();
  await button(page, "Empty trash").click();
  await button(page, "Delete for good").click();
  await expect(page.getByText("The trash is empty")).toBeVisible();
  expect([(await app.data("source")).length, await app.data("article")]).toEqual([2, []]);
});

test("a changed key stays unique and follows into notes", async ({ app }) => {
  const [gates, marsh] = await stock(app);
  await app.put("note", { body: `As shown [@${gates.data.key}, p. 4].` });
  const page = await app.open(`library.html?id=${gates.id}`);
  const enter = async (key) => {
    await page.getByLabel("Citation key").fill(key);
    await page.keyboard.press("Enter");
  };
  await enter(marsh.data.key);
  await expect(page.getByRole("alert")).toContainText("“Salt-marsh loss” has this key already.");
  await enter("gates");
  await expect.poll(() => app.data("note")).toEqual([{ body: "As shown [@gates, p. 4]." }]);
  expect((await app.data("source"))[0]).toMatchObject({ key: "gates", other_keys: [gates.data.key] });
  await button(page, "Notes").click();
  await expect(page.getByRole("list", { name: "Cited in" })).toContainText("As shown");
});

test("the dashboard reuses its tab", async ({ app }) => {
  for (let time = 0; time < 2; time++) await app.send("core", "Command", { name: "open-dashboard" });
  await expect.poll(() => app.context.pages().filter((page) => page.url().endsWith("/library.html")).length).toBe(1);
  await expect(app.welcome.getByRole("navigation", { name: "Shelves" })).toBeVisible();
});
