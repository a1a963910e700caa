import fs from "node:fs";
import { pickBackup } from "../support/files.js";
import { article, button, expect, test as base } from "../support/index.js";
import { seeded } from "../support/random.js";
import { sync } from "../support/webdav.js";

const test = base.extend({
  /** A second profile, which shares a folder with `app`. */
  other: async ({ app, launchAnother, dav }, use) => {
    const other = await launchAnother();
    for (const device of [app, other]) await dav.connect(device);
    await use(other);
  },
});

async function settle(...devices) {
  for (const device of [...devices, ...devices]) expect(await sync(device)).toBeNull();
}

async function edit(app, kind, id, changes) {
  const { data } = (await app.records(kind)).find((record) => record.id === id);
  await app.send("core", "Write", { edits: [{ kind, id, change: { Put: { base: data, data: { ...data, ...changes } } } }] });
}

const trash = (app, kind, id) => app.send("core", "Write", { edits: [{ kind, id, change: "Trash" }] });

test("two profiles merge their edits and deletions, whatever their clocks say", async ({ app, other, dav }) => {
  const item = article("Eel passage", "Okoro", 2020);
  await app.put("source", { item, key: "eel" }, "s");
  for (const id of ["both", "gone", "revived"]) await app.put("note", { body: "Eels wait." }, id);
  await app.put("article", { markdown: "Long text. ".repeat(20_000) }, "s");
  await settle(app, other);

  await (await other.worker()).evaluate(() => {
    const now = Date.now;
    Date.now = () => now() - 5 * 365 * 86_400_000;
  });
  await edit(app, "source", "s", { item: { ...item, volume: "8", title: "Ours" }, tags: ["a"] });
  await edit(other, "source", "s", { item: { ...item, page: "1-9", title: "Theirs" }, tags: ["b"] });
  await edit(app, "note", "both", { body: "Eels rest." });
  await edit(other, "note", "both", { body: "Eels hide." });
  await Promise.all([trash(app, "note", "gone"), trash(app, "note", "revived")]);
  await edit(other, "note", "revived", { body: "Eels wait for the tide." });
  dav.traffic = 0;
  await settle(app, other);

  expect(dav.traffic).toBeLessThan(100_000);
  expect(await app.data("note")).toEqual([{ body: expect.stringMatching(/Eels (hide|rest)\.\s+\*\*Edited in two places.*\s+Eels (rest|hide)\./) }, { body: "Eels wait for the tide." }]);
  expect(await app.data("source")).toMatchObject([{ item: { volume: "8", page: "1-9" }, tags: expect.arrayContaining(["a", "b"]) }]);
  for (const kind of ["source", "note", "article"]) expect(await other.data(kind)).toEqual(await app.data(kind));
  const [clash] = [...(await app.local("sync-status")).clashes, ...(await other.local("sync-status")).clashes];
  expect([clash.record, clash.other].sort()).toEqual(["Ours", "Theirs"]);
});

test("transfers that are cut midway lose and double nothing", async ({ app, other, dav }) => {
  const random = seeded();
  await app.put("note", { body: "Start" }, "shared");
  await settle(app, other);
  let cuts = 0;
  dav.cuts = () => random() < 0.12 && ++cuts;
  for (let step = 0; step < 16; step++) {
    const device = [app, other][step % 2];
    await device.put("note", { body: `Own ${step} ${"filler ".repeat(15_000)}` });
    await edit(device, "note", "shared", { body: `${(await device.records("note")).find((note) => note.id === "shared").data.body}\nw${step}.` });
    await Promise.all([sync(app), sync(other)]);
  }
  dav.cuts = () => false;
  await settle(app, other);

  const notes = await app.data("note");
  expect(cuts).toBeGreaterThan(5);
  expect(await other.data("note")).toEqual(notes);
  expect([notes.length, notes.at(-1).body.match(/w\d+\./g).length, new Set(notes.at(-1).body.match(/w\d+\./g)).size]).toEqual([17, 16, 16]);
});

test("Settings connects a folder, shows the status, and fills an emptied folder again", async ({ app, dav }) => {
  await app.put("note", { body: "Kept" });
  const page = await app.open("settings.html");
  await button(page.getByRole("group", { name: "WebDAV" }), "Connect").click();
  await page.getByLabel("Folder address").fill(dav.fields.url);
  await page.getByLabel("User name").fill("me");
  await page.getByLabel("Password").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("did not accept the user name and password");
  await page.getByLabel("Password").fill(dav.fields.password);
  await page.keyboard.press("Enter");
  await expect(page.getByText("Last synced just now")).toBeVisible();

  dav.cuts = () => true;
  await button(page, "Sync now").click();
  await expect(page.getByRole("alert")).toContainText("could not be reached");
  dav.cuts = () => false;
  fs.rmSync(`${dav.folder}/sidenote`, { recursive: true });
  await button(page, "Sync now").click();
  await expect(page.getByRole("alert")).toBeHidden();
  expect(fs.readFileSync(`${dav.folder}/sidenote/log/00000001.json`, "utf8")).toContain("Kept");
});

test("settings travel through the Chrome profile in pieces that fit its quotas", async ({ app, launchAnother }) => {
  const favourites = Array.from({ length: 900 }, (_, place) => `style-<${place}>`);
  await app.put("settings", { favourites }, "citing");
  await app.put("settings", { style: "ieee", theme: "dark" }, "general");
  const profile = () => app.evaluate(() => chrome.storage.sync.get(null));
  await expect.poll(profile).toHaveProperty("general");

  const other = await launchAnother();
  await other.evaluate((items) => chrome.storage.sync.set(items), await profile());
  await expect(other.welcome.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await other.data("settings")).toEqual([{ favourites }, { style: "ieee", theme: "dark" }]);

  await app.put("settings", { sites: ["x".repeat(200_000)] }, "writing");
  await expect((await app.open("settings.html")).getByText("They are kept on this device")).toBeVisible();
});

test("two devices that give one key to two works each go on citing their own", async ({ app, other }) => {
  for (const [device, title] of [[app, "Tidal gates"], [other, "Salt marshes"]]) {
    await device.addSources({ item: article(title, "Okoro", 2020), key: "okoro2020" });
    await device.put("note", { title, body: "[@okoro2020]" });
  }
  await settle(app, other);
  for (const device of [app, other]) {
    const cited = (await device.data("source")).map(({ item, key }) => ({ title: item.title, body: `[@${key}]` }));
    expect(new Set(await device.data("note"))).toEqual(new Set(cited));
    expect(cited.map(({ body }) => body).sort()).toEqual(["[@okoro2020]", "[@okoro2020a]"]);
  }
});

test("a restore from before joining a folder cannot be undone into erasing the other devices' library", async ({ app, launchAnother, dav }) => {
  await app.put("note", { body: "On both" }, "shared");
  await dav.connect(app);
  await settle(app);
  const other = await launchAnother();
  const page = await other.open("settings.html");
  await pickBackup(page, await app.backUp());
  await button(page, "Merge").click();
  await expect(page.getByText("Restored:")).toBeVisible();
  const recent = await other.open("library.html?shelf=recent");
  await expect(button(recent, /^Undo/)).toBeVisible();
  await dav.connect(other);
  await settle(other);
  await expect(recent.getByText("Nothing to undo")).toBeVisible();
});
