// Chromium with the built extension loaded, for tests and benchmarks alike.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";

export const ID = "komhlbacidkicnkobahahpedacjbcehm";
export const ORIGIN = `chrome-extension://${ID}`;
export const PANEL = { width: 360, height: 720 };
export const WIDE = { width: 1280, height: 800 };

// This takes the place of Playwright's own list, but leaves storage partitioned as users have it.
const DISABLED_FEATURES = [
  ...["AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"],
  // These make requests of their own.
  ...["AimEnabled", "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"],
  // These start processes that no test needs, which takes a third of a launch.
  ...["InitialWebUI", "PreloadTopChromeWebUI", "WebUIOmniboxAimPopup", "WebUIOmniboxPopup", "WebUIReloadButton"],
];

export class Sidenote {
  /** What the extension's own pages threw. A test fails if any is left at its end. */
  errors = [];

  /** `options` go to Playwright, but for `extension`, the folder to load, and `args`, which add to ours. */
  static async launch(web, { extension = "dist", args = [], ...options } = {}) {
    const profile = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-"));
    const app = Object.assign(new Sidenote(), { web, profile, extension: path.resolve(extension), args, options });
    await app.start();
    const isWelcome = (page) => page.url().endsWith("/welcome.html");
    while (!(app.welcome = app.context.pages().find(isWelcome))) await new Promise((resume) => setTimeout(resume, 20));
    return app;
  }

  async start() {
    // Every name leads to the test's own server, so nothing can leave the machine.
    const hosts = this.web ? `MAP * 127.0.0.1:${this.web.port}` : "MAP * ~NOTFOUND";
    this.context = await chromium.launchPersistentContext(this.profile, {
      executablePath: process.env.CHROMIUM || "/usr/bin/chromium",
      viewport: WIDE,
      ...this.options,
      args: [
        `--load-extension=${this.extension}`,
        `--disable-extensions-except=${this.extension}`,
        `--host-resolver-rules=${hosts}, EXCLUDE 127.0.0.1`,
        "--ignore-certificate-errors",
        "--no-proxy-server",
        `--disable-features=${DISABLED_FEATURES}`,
        ...this.args,
      ],
    });
    this.context.setDefaultTimeout(15_000);
    this.context.on("weberror", (event) => event.page()?.url().startsWith(ORIGIN) && this.errors.push(event.error().message));
    this.helper = undefined;
    await this.worker();
  }

  async restart() {
    await this.context.close();
    await this.start();
  }

  async close() {
    await this.context.close();
    fs.rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }

  async worker() {
    return this.context.serviceWorkers().at(-1) ?? this.context.waitForEvent("serviceworker");
  }

  /** Opens a route such as `library.html` in a tab, by default as narrow as the side panel. */
  async open(route, viewport = PANEL) {
    const page = await this.context.newPage();
    await page.setViewportSize(viewport);
    await page.goto(`${ORIGIN}/${route}`);
    await page.getByRole("navigation", { name: "Screens" }).waitFor();
    return page;
  }

  /** Opens a web page. The Page screen, opened afterwards, follows it. */
  async visit(url) {
    const page = await this.context.newPage();
    await page.goto(url);
    return page;
  }

  /** Runs a function in a blank page of the extension, where `chrome` and its database are at hand. */
  async evaluate(run, argument) {
    if (!this.helper || this.helper.isClosed()) {
      const opened = this.context.waitForEvent("page", (page) => page.waitForURL("**/offscreen.html", { timeout: 5000 }).then(() => true, () => false));
      const cdp = await this.context.newCDPSession(this.context.pages()[0]);
      await cdp.send("Target.createTarget", { url: `${ORIGIN}/offscreen.html`, background: true });
      this.helper = await opened;
    }
    return this.helper.evaluate(run, argument);
  }

  /** Sends a message to one of the worker's modules, as the panel does. */
  async send(module, name, fields = {}) {
    const call = { module, message: JSON.stringify({ [name]: fields }) };
    const reply = JSON.parse(await this.evaluate((call) => chrome.runtime.sendMessage(call), call));
    if ("Err" in reply) throw new Error(reply.Err);
    return reply.Ok;
  }

  /** Runs a command as its shortcut or menu item would, on a page from `visit`. */
  async command(name, page, selection) {
    const tab = await this.evaluate(async (url) => (await chrome.tabs.query({})).findLast((tab) => tab.url === url), page.url());
    await this.send("core", "Command", { name, tab, selection });
  }

  /** Adds sources, each a CSL-JSON item or { item, key, tags, … }. Returns their records. */
  async addSources(...sources) {
    const whole = sources.map((source) => (source.item ? source : { item: source }));
    return (await this.send("core", "AddSources", { sources: whole, known: "Keep" })).map((added) => added.record);
  }

  /** Stores a record of any kind. Returns its id. */
  async put(kind, data, id = randomUUID()) {
    await this.send("core", "Write", { edits: [{ kind, id, change: { Put: { base: null, data, stamp: null } } }] });
    return id;
  }

  /** Merges records into the library, as a backup of them would. */
  async restore(records) {
    const text = JSON.stringify({ format: "sidenote-backup", version: 2, exported: Date.now(), records });
    const url = await this.evaluate((text) => URL.createObjectURL(new Blob([text])), text);
    await this.send("library", "RestoreBackup", { id: randomUUID(), url, mode: "Merge" });
  }

  /** Puts a database of this version, with these rows, in the place of the present one. */
  replaceDatabase(version, rows) {
    const run = ([version, rows]) => {
      // Asked for together, so that nothing opens the database between the two.
      indexedDB.deleteDatabase("sidenote");
      const opening = indexedDB.open("sidenote", version);
      opening.onupgradeneeded = () => {
        const records = opening.result.createObjectStore("records");
        records.createIndex("lookup", "keys", { multiEntry: true });
        for (const [key, row] of Object.entries(rows)) records.put(row, key);
        opening.result.createObjectStore("changes", { autoIncrement: true });
        if (version > 1) opening.result.createObjectStore("files");
        opening.result.createObjectStore("local").put("true", "welcomed");
      };
      return new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result.close())));
    };
    return this.evaluate(run, [version, rows]);
  }

  /** The records of a kind that are not in the trash, straight from the database. */
  async records(kind) {
    const rows = await this.request("records", "getAll", { between: [`${kind}/`, `${kind}0`] });
    return rows.map((row) => JSON.parse(row.json)).filter((record) => !record.deleted);
  }

  /** A value that stays on this device. */
  async local(key) {
    return JSON.parse((await this.request("local", "get", key)) ?? "null");
  }

  /** One IndexedDB request, behind the worker's back. `{ between: [a, b] }` stands for a key range. */
  request(store, method, ...values) {
    const run = async ([store, method, values]) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open("sidenote"));
      const given = values.map((value) => (value?.between ? IDBKeyRange.bound(...value.between) : value));
      const result = await done(database.transaction(store, "readwrite").objectStore(store)[method](...given));
      database.close();
      return result;
    };
    return this.evaluate(run, [store, method, values]);
  }

  /** The same, without the envelopes. */
  async data(kind) {
    return (await this.records(kind)).map((record) => record.data);
  }

  /** What is on the clipboard, as { text, html }. */
  async clipboard() {
    const page = await this.context.newPage();
    await page.setContent("<textarea autofocus></textarea>");
    await page.evaluate(() => {
      const both = ({ clipboardData }) => ({ text: clipboardData.getData("text/plain"), html: clipboardData.getData("text/html") });
      globalThis.pasted = new Promise((resolve) => addEventListener("paste", (event) => resolve(both(event))));
    });
    await page.locator("textarea").press("ControlOrMeta+V");
    const pasted = await page.evaluate(() => globalThis.pasted);
    await page.close();
    return pasted;
  }

  /** Backs up, and returns the file's text. */
  async backUp() {
    await this.send("sync", "BackUp");
    return this.lastDownload();
  }

  async lastDownload() {
    const [last] = await this.evaluate(() => chrome.downloads.search({ orderBy: ["-startTime"], limit: 1 }));
    return fs.readFileSync(last.filename, "utf8");
  }

  /** Ends every process of this browser at once, as a crash would. `start` brings it back. */
  async kill() {
    const closed = new Promise((resolve) => this.context.once("close", resolve));
    const cdp = await this.context.browser().newBrowserCDPSession();
    const { processInfo } = await cdp.send("SystemInfo.getProcessInfo");
    // Playwright starts the browser as the leader of its own process group.
    process.kill(-processInfo.find((one) => one.type === "browser").id, "SIGKILL");
    await closed;
  }

  /** Stops the service worker, as Chrome may at any moment. */
  async stopWorker() {
    const cdp = await this.context.newCDPSession(this.context.pages()[0]);
    await cdp.send("ServiceWorker.enable");
    await cdp.send("ServiceWorker.stopAllWorkers");
    await cdp.detach();
  }
}
