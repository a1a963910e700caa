import { article, button, expect, expectAccessible, test } from "../support/index.js";
import { pickBackup as pick } from "../support/files.js";

const bodies = async (app) => (await app.data("note")).map((note) => note.body);

test("a backup survives Clear all data, and restores once however often it is given", async ({ app }) => {
  const [source] = await app.addSources(article("Eel passage", "Okoro", 2020, { "x-unknown": 1 }));
  await app.put("note", { body: "Mine", source: source.id, highlight: { exact: "Eels" } });
  const before = await Promise.all(["source", "note"].map((kind) => app.records(kind)));
  const page = await app.open("settings.html");
  await expect(page.getByText(/No backup yet · [\d.]+ [KM]B used/)).toBeVisible();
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
    [backup.replace('"version":2', '"version":3'), "from a newer Sidenote"],
    ["[]", "not a Sidenote backup"],
  ]) {
    await pick(page, text);
    await expect(page.getByRole("alert").filter({ hasText: reason })).toContainText("Nothing was changed.");
    await button(page, "Dismiss").click();
  }
  await pick(page, backup);
  await button(page, "Merge").click();
  await expect(page.getByText("Restored:")).toBeVisible();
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
    await app.send("sync", "BackUpIfDue");
    return (await app.evaluate(() => chrome.downloads.search({}))).length;
  };
  expect(await files()).toBe(1);
  await app.request("local", "put", JSON.stringify({ is_daily: true, last: Date.now() - 86_400_000 }), "backup-status");
  expect(await files()).toBe(2);
  await page.getByRole("link", { name: "Library" }).click();
  await expect(page.getByText("10 sources")).toBeVisible();
  await expect(page.getByText("only in this browser")).toBeHidden();
});

test("an export of some notes cannot replace the library", async ({ app }) => {
  await app.addSources(article("Eel passage", "Okoro", 2020));
  const ids = [await app.put("note", { body: "One" }), await app.put("note", { body: "Two" })];
  const { bytes } = await app.send("typeset", "ExportNotes", { ids, title: "", style: null, format: "Json" });
  const exported = Buffer.from(bytes, "base64").toString();
  const page = await app.open("settings.html");
  for (const text of [exported, JSON.stringify({ ...JSON.parse(exported), version: 1, whole: undefined })]) {
    await pick(page, text);
    await expect(page.getByRole("group", { name: "Merge" })).toContainText("0 added, 0 changed, 2 unchanged");
    await expect(button(page, "Replace")).toHaveCount(0);
    await button(page, "Close").click();
  }
});

test("a restore is counted first, and undone after a restart", async ({ app }) => {
  await app.put("note", { body: "Old" }, "a");
  const backup = await app.backUp();
  await app.send("core", "Write", { edits: [{ kind: "note", id: "a", change: { Put: { base: { body: "Old" }, data: { body: "New" } } } }] });
  await app.put("note", { body: "Later" }, "b");
  const settings = await app.open("settings.html");
  await pick(settings, backup);
  await expect(settings.getByRole("group", { name: "Replace" })).toContainText("0 added, 1 changed, 1 moved to the trash");
  await expectAccessible(settings);
  await button(settings, "Replace").click();
  await expect.poll(() => bodies(app)).toEqual(["Old"]);

  await app.restart();
  const page = await app.open("library.html?shelf=recent");
  await button(page.getByRole("listitem").filter({ hasText: "Replaced the library" }), "Undo").click();
  await expect.poll(() => bodies(app)).toEqual(["New", "Later"]);
});

test("a backup from 50 days ago is not called recent", async ({ app }) => {
  await app.send("sync", "BackUp");
  await app.request("local", "put", JSON.stringify({ last: Date.now() - 50 * 86_400_000 }), "backup-status");
  const page = await app.open("settings.html");
  await expect(page.getByText(/Last backup \d+ \w{3} \d{4}/)).toBeVisible();
});
