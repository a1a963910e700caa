import fs from "node:fs";
import { EEL_PAGE, ORIGIN, WIDE, article, button, expect, test } from "../support/index.js";
import { seeded } from "../support/random.js";
import { sync } from "../support/webdav.js";

const ROUNDS = Number(process.env.SIDENOTE_ROUNDS ?? 1);
const pause = (millis) => new Promise((resume) => setTimeout(resume, millis));
const area = (page) => page.getByRole("textbox", { name: "Note", exact: true });
const saved = (page) => page.getByText("Saved", { exact: true });

/** Typing, capture, import and sync, with a record of what Sidenote has said is saved. */
class Work {
  words = [];
  pages = [];
  files = [];

  constructor(app, web) {
    this.app = app;
    web.route("https://fen.example/", ({ url }) => ({ headers: { "content-type": "text/html" }, body: EEL_PAGE.replace("fen.2021.8", url.pathname.slice(1)) }));
  }

  async open() {
    this.tab = await this.app.context.newPage();
    this.editor = await this.app.open("notes.html?id=note");
    await area(this.editor).focus();
    await this.editor.keyboard.press("Control+End");
  }

  /** Through the panel's own sender, which repeats what a stopped worker left unanswered. */
  async send(module, message) {
    const reply = await this.editor.evaluate(([module, message]) => globalThis.sidenote.send(module, JSON.stringify(message), true), [module, message]);
    const { Ok, Err } = JSON.parse(reply);
    if (Err) throw new Error(Err);
    return Ok;
  }

  /** Prepares one piece of work, and returns the function that does it. */
  async prepare(kind, step) {
    if (kind === 0) {
      return async () => {
        await this.editor.keyboard.type(` w${step}.`, { delay: 10 });
        await saved(this.editor).waitFor();
        this.words.push(`w${step}.`);
      };
    }
    if (kind === 1) {
      await this.tab.goto(`https://fen.example/p${step}`);
      const [{ id }] = await this.editor.evaluate(() => chrome.tabs.query({ url: "https://fen.example/*" }));
      return () => this.send("capture", { SaveTab: { tab_id: id } }).then(() => this.pages.push(`10.5555/p${step}`));
    }
    if (kind === 2) {
      const dois = Array.from({ length: 5 }, (_, place) => `10.5555/i${step}.${place}`);
      const url = await this.editor.evaluate((text) => URL.createObjectURL(new Blob([text])), dois.map((doi) => `@misc{k, title={T ${doi}}, doi={${doi}}}`).join("\n"));
      return () => this.send("library", { ImportSlice: { job: `j${step}`, files: [{ name: "a.bib", url }] } }).then(() => this.files.push(...dois));
    }
    return () => this.send("sync", { SyncNow: {} });
  }

  async expectAllKeptOnce(app) {
    const [note, ...others] = await app.data("note");
    const sources = await app.data("source");
    for (const [all, acknowledged] of [[note.body.match(/w\d+\./g), this.words], [sources.map((source) => source.item.DOI), [...this.pages, ...this.files]]]) {
      expect(acknowledged.length).toBeGreaterThan(0);
      expect(all).toEqual(expect.arrayContaining(acknowledged));
      expect(all).toEqual([...new Set(all)]);
    }
    expect([others, new Set(sources.map((source) => source.key)).size]).toEqual([[], sources.length]);
    expect(note.body).not.toContain("Edited in two places");
  }
}

for (const [name, count, killsBrowser] of [["the worker is stopped", 200, false], ["the browser is killed", 20, true]]) {
  test(`nothing saved is lost or doubled when ${name} ${count * ROUNDS} times`, async ({ app, web, dav, launchAnother }) => {
    test.setTimeout(600_000 * ROUNDS);
    const [random, work] = [seeded(), new Work(app, web)];
    await dav.connect(app);
    await app.put("note", { body: "Start" }, "note");
    await work.open();
    for (let step = 0; step < count * ROUNDS; step++) {
      const start = await work.prepare(step % 4, step);
      // Of the kills, the first of each kind comes just after its answer, and the rest at any moment.
      const working = killsBrowser ? start().catch(() => {}) : start();
      await (killsBrowser && step < 4 ? working : pause(random() * (killsBrowser ? 400 : 120)));
      await (killsBrowser ? app.kill() : app.stopWorker());
      await working;
      if (killsBrowser) await app.start().then(() => work.open());
    }
    await work.expectAllKeptOnce(app);

    const second = await launchAnother();
    await dav.connect(second);
    expect([await sync(app), await sync(second)]).toEqual([null, null]);
    await work.expectAllKeptOnce(second);
  });
}

test("text typed just before the panel closes is there on reopening", async ({ app }) => {
  for (const body of ["Short", "Long ".repeat(20_000)]) {
    const route = `notes.html?id=${await app.put("note", { body })}`;
    const page = await app.open(route);
    await area(page).press("Control+End");
    await page.keyboard.type("ending");
    await page.close();
    expect(await area(await app.open(route)).inputValue()).toBe(`${body}ending`);
  }
});

test("two windows type into one note, and neither edit is lost", async ({ app }) => {
  const route = `notes.html?id=${await app.put("note", { body: "First line\n\nLast line" })}`;
  const [one, two] = [await app.open(route), await app.open(route)];
  await area(one).press("Control+Home");
  await area(two).press("Control+End");
  await Promise.all([one.keyboard.type("From one. ", { delay: 25 }), two.keyboard.type(" from two.", { delay: 25 })]);
  for (const page of [one, two]) await expect(area(page)).toHaveValue("From one. First line\n\nLast line from two.");
});

test("on a full disk the user is told, and the text is saved once there is room", async ({ app }) => {
  const page = await app.open(`notes.html?id=${await app.put("note", { body: "Kept" })}`);
  await (await app.worker()).evaluate(() => {
    globalThis.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await area(page).fill("Kept and more");
  await expect(page.getByRole("alert")).toContainText("Not saved yet. The disk is full");
  expect(await app.data("note")).toEqual([{ body: "Kept" }]);
  await (await app.worker()).evaluate(() => (IDBObjectStore.prototype.put = globalThis.realPut));
  await expect(saved(page)).toBeVisible();
  expect(await app.data("note")).toEqual([{ body: "Kept and more" }]);
});

test("a damaged record is reported and kept, and the rest opens", async ({ app }) => {
  await app.addSources(article("Sound", "Okoro", 2020));
  await app.put("source", { item: { title: "Soon damaged" } }, "bad");
  const damaged = { json: '{"kind":"source","id":"bad","rev":1,"data":{"item":{"title":"Soon dam', keys: [] };
  await app.request("records", "put", damaged, "source/bad");
  const page = await app.open("library.html", WIDE);
  await expect(page.locator(".row-link strong")).toHaveText(["This source is damaged", "Sound"]);
  await page.getByText("This source is damaged").click();
  await expect(page.getByRole("alert")).toContainText("It is kept as it is");
  await expect(app.put("source", { key: "over" }, "bad")).rejects.toThrow("damaged");
  expect(await app.request("records", "get", "source/bad")).toEqual(damaged);

  await page.getByLabel("Select This source is damaged").click();
  await button(page, "Delete the selection").click();
  await expect(page.locator(".row-link strong")).toHaveText(["Sound"]);
  expect(JSON.parse(await app.backUp()).unreadable).toEqual([damaged.json]);
});

test("an update with the panel open keeps what was being typed", async ({ launchAnother }) => {
  const extension = test.info().outputPath("extension");
  fs.cpSync("dist", extension, { recursive: true });
  const app = await launchAnother({ extension });
  const manager = await app.visit("chrome://extensions");
  await manager.evaluate(() => chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true }));
  const page = await app.open(`notes.html?id=${await app.put("note", { body: "" }, "note")}`);
  fs.writeFileSync(`${extension}/manifest.json`, JSON.stringify({ ...JSON.parse(fs.readFileSync("dist/manifest.json")), version: "99.0" }));
  await area(page).pressSequentially("Typed as it updates");
  await Promise.all([page.waitForEvent("close"), page.evaluate(() => chrome.runtime.reload()).catch(() => {})]);

  await expect(() => manager.goto(`${ORIGIN}/notes.html?id=note`)).toPass();
  await expect(area(manager)).toHaveValue("Typed as it updates");
  expect(await manager.evaluate(() => chrome.runtime.getManifest().version)).toBe("99.0");
});
