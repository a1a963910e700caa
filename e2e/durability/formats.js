// Each released format has a fixture in e2e/formats.
import fs from "node:fs";
import { pickBackup } from "../support/files.js";
import { article, button, expect, test } from "../support/index.js";
import { sync } from "../support/webdav.js";

for (const version of fs.readdirSync("e2e/formats")) {
  const folder = `e2e/formats/${version}`;
  const ways = {
    async "database.json"(app) {
      await app.replaceDatabase(Number(version), JSON.parse(fs.readFileSync(`${folder}/database.json`)));
      await app.restart();
    },
    async "backup.json"(app) {
      const page = await app.open("settings.html");
      await pickBackup(page, fs.readFileSync(`${folder}/backup.json`));
      await button(page, "Merge").click();
      await expect(page.getByText("Restored:")).toBeVisible();
    },
    async sync(app, dav) {
      fs.cpSync(`${folder}/sync`, `${dav.folder}/sidenote`, { recursive: true });
      await dav.connect(app);
      expect(await sync(app)).toBeNull();
    },
  };
  for (const name of fs.readdirSync(folder)) {
    test(`${name} of format ${version} opens whole`, async ({ app, dav }) => {
      await ways[name](app, dav);
      const { records } = JSON.parse(fs.readFileSync(`${folder}/backup.json`));
      const essence = (all) => all.map(({ kind, id, data, deleted }) => ({ kind, id, data, deleted }));
      expect(essence(JSON.parse(await app.backUp()).records)).toEqual(essence(records));
      const page = await app.open("notes.html?title=results");
      await button(page, "Preview").click();
      await expect(page.getByRole("region", { name: "Preview" })).toContainText("Passage tripled [1, p. 4].");
      await page.getByRole("link", { name: "Library" }).click();
      await expect(page.getByRole("link", { name: /Eel passage at tidal gates.*1 note/ })).toBeVisible();
    });
  }
}

const row = (kind, id, data, keys = []) => [`${kind}/${id}`, { json: JSON.stringify({ kind, id, rev: 1, created: 1, changed: 1, data }), keys }];

test("the upgrade gives two works with one key a key each, and their notes follow", async ({ app }) => {
  const source = (id, title) => row("source", id, { item: article(title, "Okoro", 2020), key: "k" }, ["key:k"]);
  const rows = [source("a", "Tidal gates"), source("b", "Salt marshes"), row("note", "n", { body: "[[Café]] @k", source: "b" })];
  await app.replaceDatabase(1, Object.fromEntries(rows));
  await app.restart();
  await expect.poll(async () => (await app.data("source")).map((one) => one.key)).toEqual(["k", "ka"]);
  const page = await app.open("notes.html");
  await expect(page.getByRole("link", { name: /Café @ka/ })).toBeVisible();
});

test("an upgrade that is cut short loses nothing, and starts again", async ({ app }) => {
  const rows = Array.from({ length: 6000 }, (_, number) => row("note", `n${number}`, { title: `Note ${number}`, body: "Text" }));
  await app.replaceDatabase(1, Object.fromEntries(rows));
  // The browser is ended cleanly first, so that the old database is on the disk.
  await app.restart();
  await app.kill();
  await app.start();
  const page = await app.open("notes.html?title=Note 999");
  await expect(page).toHaveURL(/id=n999$/, { timeout: 60_000 });
  expect(await app.request("records", "count", { between: ["note/", "note0"] })).toBe(6000);
});

test("a database from a newer Sidenote is refused in clear words, and left alone", async ({ app }) => {
  await app.replaceDatabase(99, Object.fromEntries([row("note", "n", { body: "From the future" })]));
  const page = await app.open("library.html");
  await expect(page.getByRole("alert").first()).toContainText("written by a newer Sidenote");
  expect(await app.data("note")).toEqual([{ body: "From the future" }]);
});
