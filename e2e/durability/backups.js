import fs from "node:fs";
import { article, button, expect, test } from "../support/index.js";
import { sync } from "../support/webdav.js";

const pick = (page, text) => page.getByRole("region", { name: "Backup" }).locator("input[type=file]").setInputFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(text) });
const bodies = async (app) => (await app.data("note")).map((note) => note.body);

test("a backup survives Clear all data, and restores once however often it is given", async ({ app }) => {
  const [source] = await app.addSources(article("Eel passage", "Okoro", 2020, { "x-unknown": 1 }));
  await app.put("note", { body: "Mine", source: source.id, highlight: { exact: "Eels" } });
  const before = await Promise.all(["source", "note"].map((kind) => app.records(kind)));
  const page = await app.open("settings.html");
  await expect(page.getByText(/No backup yet · [\d.]+ MB used/)).toBeVisible();
  await button(page, "Clear all data").click();
  await button(page.getByRole("dialog"), "Back up now").click();
  await expect(page.getByText("Backup saved to Downloads")).toBeVisible();
  const backup = await app.lastDownload();
  await button(page, "Continue").click();
  await Promise.all([page.waitForEvent("load"), button(page, "Erase everything").click()]);
  expect(await app.request("records", "count")).toBe(0);
  expect((await app.send("search", "ListRows", { view: {}, start: 0, count: 5 })).total).toBe(0);

  for (const outcome of ["2 added", "0 added"]) {
    await pick(page, backup);
    await expect(page.getByRole("dialog")).toContainText("It holds 1 source, 1 note.");
    await button(page, "Merge").click();
    await expect(page.getByText(`Restored: ${outcome}`)).toBeVisible();
  }
  expect(await Promise.all(["source", "note"].map((kind) => app.records(kind)))).toEqual(before);
});

test("Merge keeps what is newer, Replace goes back, and a bad file changes nothing", async ({ app }) => {
  await app.put("note", { body: "Old" }, "a");
  const backup = await app.backUp();
  await app.send("core", "Write", { edits: [{ kind: "note", id: "a", change: { Put: { base: { body: "Old" }, data: { body: "New" } } } }] });
  await app.put("note", { body: "Later" }, "b");
  const page = await app.open("settings.html");
  for (const [text, reason] of [
    [backup.slice(0, -40), "This backup is damaged: EOF"],
    [backup.replace('"body":"Old"', '"body":7'), "in the note a"],
    [backup.replace('"version":1', '"version":2'), "from a newer Sidenote"],
    ["[]", "not a Sidenote backup"],
  ]) {
    await pick(page, text);
    await expect(page.getByRole("alert").filter({ hasText: reason })).toContainText("Nothing was changed.");
    await button(page, "Dismiss").click();
  }
  await pick(page, backup);
  await button(page, "Merge").click();
  await expect(page.getByText("Restored")).toBeVisible();
  expect(await bodies(app)).toEqual(["New", "Later"]);
  await pick(page, backup);
  await button(page, "Replace").click();
  await expect.poll(() => bodies(app)).toEqual(["Old"]);
});

test("a user with no backup is reminded, and the daily one runs once a day", async ({ app }) => {
  await app.addSources(...Array.from({ length: 10 }, (_, year) => article("Eels", "Okoro", 2000 + year)));
  const page = await app.open("library.html");
  await page.getByRole("link", { name: "Open backup settings" }).click();
  await page.getByLabel("Back up every day").check();
  await expect(page.getByText("Last backup just now")).toBeVisible();
  const files = async () => {
    await app.send("services", "BackUpIfDue");
    return (await app.evaluate(() => chrome.downloads.search({}))).length;
  };
  expect(await files()).toBe(1);
  await app.request("local", "put", JSON.stringify({ is_daily: true, last: Date.now() - 86_400_000 }), "backup-status");
  expect(await files()).toBe(2);
  await page.getByRole("link", { name: "Library" }).click();
  await expect(page.getByText("10 sources")).toBeVisible();
  await expect(page.getByText("only in this browser")).toBeHidden();
});

// Each released format has a fixture in e2e/formats, and all of them hold the same library.
for (const version of fs.readdirSync("e2e/formats")) {
  const folder = `e2e/formats/${version}`;
  const ways = {
    async database(app) {
      for (const [key, row] of Object.entries(JSON.parse(fs.readFileSync(`${folder}/database.json`)))) await app.request("records", "put", row, key);
      await app.request("local", "delete", "search/contents");
      await app.stopWorker();
    },
    async backup(app) {
      const page = await app.open("settings.html");
      await pick(page, fs.readFileSync(`${folder}/backup.json`));
      await button(page, "Merge").click();
      await expect(page.getByText("Restored:")).toBeVisible();
    },
    async "sync folder"(app, dav) {
      fs.cpSync(`${folder}/sync`, `${dav.folder}/sidenote`, { recursive: true });
      await dav.connect(app);
      expect(await sync(app)).toBeNull();
    },
  };
  for (const [name, load] of Object.entries(ways)) {
    test(`the ${name} of format ${version} opens whole`, async ({ app, dav }) => {
      await load(app, dav);
      const { records } = JSON.parse(fs.readFileSync(`${folder}/backup.json`));
      const essence = (all) => all.map(({ kind, id, data, deleted }) => ({ kind, id, data, deleted }));
      expect(essence(JSON.parse(await app.backUp()).records)).toEqual(essence(records));
      const page = await app.open("notes.html?id=chapter");
      await button(page, "Preview").click();
      await expect(page.getByRole("region", { name: "Preview" })).toContainText("Passage tripled [1, p. 4].");
      await page.getByRole("link", { name: "Library" }).click();
      await expect(page.getByRole("link", { name: /Eel passage at tidal gates.*1 note/ })).toBeVisible();
    });
  }
}
