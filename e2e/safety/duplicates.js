import { importText } from "../support/files.js";
import { article, button, expect, expectAccessible, test } from "../support/index.js";

const keys = async (app) => (await app.data("source")).map((source) => source.key);

test("chapters with one address and volumes with one title are no duplicates", async ({ app }) => {
  const chapters = Array.from({ length: 17 }, (_, n) => `@incollection{c${n}, title={On ${"abcdefghjklmnopqr"[n]} eels}, author={Okoro, B}, booktitle={Eels}, year=2020, url={https://fen.example/book}}`);
  const volumes = [1, 2].map((n) => `@book{v${n}, title={The fens}, author={Wen, Li}, year=2008, volume=${n}, isbn={9780306406157}}`);
  const page = await app.open("library.html");
  await importText(page, [...chapters, ...volumes].join("\n"));
  await expect((await app.open("library.html?shelf=duplicates")).getByText("No duplicates")).toBeVisible();
  expect(await keys(app)).toHaveLength(19);
});

test("Merge all takes the certain sets alone, and is undone after a restart", async ({ app }) => {
  const edited_entries = { apa: { spans: [{ text: "My wording" }], generated: "" } };
  await app.put("source", { item: article("Eel passage", "Okoro", 2020), key: "first", tags: ["a"] }, "1");
  await app.put("source", { item: article("Eel Passage.", "Okoro", 2020, { DOI: "10.5555/e" }), key: "second", tags: ["b"], edited_entries }, "2");
  await app.put("source", { item: article("Salt marshes", "Wen", 2020), key: "marsh" }, "3");
  await app.put("source", { item: article("Salt marshes", "Wen", 2021), key: "later" }, "4");
  await app.put("note", { body: "See @second", source: "2" });
  let page = await app.open("library.html?shelf=duplicates");
  await button(page, "Merge all 1 certain set").click();
  await expect.poll(() => keys(app)).toEqual(["first", "marsh", "later"]);
  expect((await app.data("source"))[0]).toMatchObject({ other_keys: ["second"], tags: ["a", "b"], item: { DOI: "10.5555/e" }, edited_entries });
  expect(await app.data("note")).toEqual([{ body: "See @second", source: "1" }]);

  await app.restart();
  page = await app.open("library.html?shelf=recent");
  await button(page, "Undo").click();
  await expect.poll(() => app.data("note")).toEqual([{ body: "See @second", source: "2" }]);
  expect((await app.data("source")).map((source) => [source.tags, source.other_keys]).slice(0, 2)).toEqual([[["a"], undefined], [["b"], undefined]]);
  await expect(page.getByText("Nothing to undo")).toBeVisible();
});

test("a set is compared field by field, and “These are different” is remembered", async ({ app }) => {
  for (const year of [2019, 2020, 2021]) await app.put("source", { item: article("潮門とウナギ", "田中", year), key: `k${year}` }, `s${year}`);
  const page = await app.open("library.html?shelf=duplicates");
  const dialog = page.getByRole("dialog");
  await button(page, "Compare").click();
  await dialog.getByRole("checkbox", { name: /k2021/ }).uncheck();
  const dates = dialog.getByRole("radiogroup", { name: "Date" });
  await expect(dates.getByRole("radio", { name: "2019" })).toBeChecked();
  await dates.getByRole("radio", { name: "2020" }).check();
  await expectAccessible(page);
  await button(dialog, "Merge 2 sources").click();
  await expect.poll(() => app.data("source")).toMatchObject([{ key: "k2019", item: { issued: { "date-parts": [[2020]] } } }, { key: "k2021" }]);

  await expect(page.getByRole("list", { name: "Possible duplicates" }).getByRole("link")).toHaveCount(2);
  await button(page, "Compare").click();
  await button(dialog, "These are different").click();
  await expect(page.getByText("No duplicates")).toBeVisible();
  await page.reload();
  await expect(page.getByText("No duplicates")).toBeVisible();
});

test("a command that is sent twice is carried out once", async ({ app }) => {
  const [{ id }] = await app.addSources(article("Eel passage", "Okoro", 2020));
  const run = () => app.send("library", "Run", { id: "once", label: "Trashed", command: { Trash: [["source", id]] } });
  await run();
  await app.send("core", "Write", { edits: [{ kind: "source", id, change: "Restore" }] });
  expect(await run()).toBe(1);
  expect(await keys(app)).toHaveLength(1);
});
