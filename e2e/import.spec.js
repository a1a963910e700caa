import { WIDE, article, button, chooseFromMenu, downloaded, expect, expectAccessible, test } from "./support/index.js";
import { importText, pickImport as choose } from "./support/files.js";

const BIBTEX = `@article{eels, author={M\\"oller, Jo}, title={Eel gates}, year=2020, keywords={eels, tides}, groups={Thesis}}
@book{broken, title={No end,
}
@book{fens, author={Okoro, Bisi}, title={The fens}, year=2008}`;
const many = (count) => Array.from({ length: count }, (_, n) => `TY  - JOUR\nTI  - Survey ${n}\nDO  - 10.5555/${n}\nER  -\n`).join("");

test("a file is previewed, imported once, and undone", async ({ app }) => {
  const panel = await app.open("library.html");
  await choose(panel, BIBTEX);
  await expect(panel.getByRole("list", { name: "Unreadable" })).toContainText("library.txt, line 2: Entry “broken”");
  await expectAccessible(panel);
  // The worker may be stopped while the user reads the preview.
  await app.stopWorker();
  await button(panel, "Import 2 sources").click();
  await expect(panel.getByText("Imported 2 sources")).toBeVisible();
  const [collection] = await app.records("collection");
  expect(collection.data.name).toBe("Thesis");
  expect(await app.data("source")).toContainEqual(expect.objectContaining({ key: "eels", tags: ["eels", "tides"], collections: [collection.id] }));

  await choose(panel, BIBTEX);
  await expect(panel.getByRole("dialog")).toContainText("Duplicates, skipped 2");
  await button(panel, "Cancel").click();
  await chooseFromMenu(panel, "Add", "Import a file");
  await button(panel, "Undo import").click();
  await expect(panel.getByText("Import undone")).toBeVisible();
  expect(await app.data("source")).toEqual([]);
});

test("references can be dropped or pasted, and anything else is refused with the reason", async ({ app }) => {
  const panel = await app.open("library.html");
  await button(panel, "Add").waitFor();
  await panel.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "a.ris"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, many(3));
  await expect(button(panel, "Import 3 sources")).toBeVisible();
  await panel.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Dear Jo,");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(panel.getByRole("dialog")).toContainText("No references were found");
});

test("Cancel takes back what was written", async ({ app }) => {
  test.slow();
  const panel = await app.open("library.html");
  await choose(panel, many(8000));
  await button(panel, "Import 8,000 sources").click();
  await button(panel, "Cancel").click();
  await expect(panel.getByText("Import cancelled")).toBeVisible({ timeout: 60_000 });
  expect(await app.data("source")).toEqual([]);
});

test("the shelves count all of a large import", async ({ app }) => {
  test.slow();
  const panel = await app.open("library.html", WIDE);
  await importText(panel, many(3500));
  await expect(button(panel, /^All sources/)).toContainText("3,500", { timeout: 60_000 });
});

test("a key that is taken is named, and Undo spares a source that a note cites", async ({ app }) => {
  await app.addSources({ item: article("Salt marshes", "Wen", 2001), key: "eels" });
  const panel = await app.open("library.html");
  await choose(panel, BIBTEX);
  await expect(panel.getByRole("list", { name: "Keys that must change" })).toHaveText("eels becomes eelsa: Eel gates");
  await button(panel, "Import 2 sources").click();
  await app.put("note", { body: "As [@fens] has it" });
  await button(panel, "Undo").click();
  await expect(panel.getByText("Import undone, but for 1 record")).toBeVisible();
  expect((await app.data("source")).map((source) => source.key)).toEqual(["eels", "fens"]);
});

test("a view or a selection is exported in every format", async ({ app }) => {
  const [eels] = await app.addSources(article("Eel gates", "Möller", 2020), article("The fens", "Okoro", 2008));
  await app.put("note", { source: eels.id, body: "Compare with 2019" });
  const panel = await app.open("library.html");
  const exported = async (format) => (await downloaded(panel, () => chooseFromMenu(panel, "Export", format))).text;
  expect((await exported("BibTeX")).match(/@article/g)).toHaveLength(2);

  await panel.getByRole("checkbox", { name: /Eel gates/ }).check();
  const signs = { BibLaTeX: "date = {2020}", RIS: "AU  - Möller", "CSL-JSON": '"id": "moller2020eel"', CSV: "\ufeffKey,", "Research log": "Compare with 2019", "Reading list": "Eel gates\n", "JSON backup": "Compare with 2019" };
  for (const [format, sign] of Object.entries(signs)) {
    const text = await exported(format);
    expect(text).toContain(sign);
    expect(text).not.toContain("The fens");
  }
});
