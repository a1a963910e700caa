// From opening the panel's page for a quick note to typing, beside a blank extension page.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ORIGIN, PANEL, Sidenote } from "../e2e/support/sidenote.js";
import { fill, median, notes, report, sources, words } from "./support/library.mjs";

const extension = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-"));
fs.cpSync("dist", extension, { recursive: true });
fs.writeFileSync(`${extension}/blank.html`, "<!doctype html><title>Blank</title><textarea autofocus></textarea>");
const app = await Sidenote.launch(undefined, { viewport: PANEL, extension });
await app.welcome.close();

/** The time of the first frame after the cursor has reached each of `boxes`. */
async function open(file, boxes) {
  await app.evaluate(async () => {
    const { id } = await chrome.windows.getCurrent();
    await chrome.storage.session.set({ [`opening-${id}`]: { QuickNote: { tab: {}, quote_selection: false } } });
  });
  const page = await app.context.newPage();
  await page.addInitScript((boxes) => {
    const focused = (box) =>
      new Promise((ready) => addEventListener("focusin", ({ target }) => target.matches(box) && requestAnimationFrame(() => ready(performance.now()))));
    globalThis.ready = Promise.all(boxes.map(focused));
  }, boxes);
  await page.goto(`${ORIGIN}/${file}`, { waitUntil: "commit" });
  const times = await page.evaluate(() => globalThis.ready);
  await page.close();
  return times;
}

async function measure() {
  const runs = [];
  for (let run = 0; run < 21; run++) {
    runs.push([...(await open("blank.html", ["textarea"])), ...(await open("panel.html", ["textarea", ".editor textarea"]))]);
  }
  const [blank, typing, editor] = [0, 1, 2].map((place) => median(runs.map((times) => times[place])));
  return { blank, typing, editor };
}

/** Each has 200 KB of bytes and ten pages of text, stored as the worker would. */
async function storePdfs(count) {
  const hashes = Array.from({ length: count }, (_, number) => createHash("sha256").update(String(number)).digest("hex"));
  const store = async ([hashes, text]) => {
    const database = await new Promise((resolve) => (indexedDB.open("sidenote").onsuccess = ({ target }) => resolve(target.result)));
    const transaction = database.transaction(["files", "local"], "readwrite");
    const bytes = new Blob([new Uint8Array(200_000)]);
    for (const hash of hashes) {
      transaction.objectStore("files").put(bytes, hash);
      transaction.objectStore("local").put(text, `text/${hash}`);
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    database.close();
  };
  await app.evaluate(store, [hashes, JSON.stringify(Array.from({ length: 10 }, () => words(400)))]);
  const file = ({ id }, number) => ({ kind: "file", id, rev: 1, created: 1, changed: 1, data: { source: id, hash: hashes[number], name: "paper.pdf", pages: 10 } });
  await fill(app, sources(count).map(file));
}

const against = (millis, baseline) => `${millis.toFixed(0)} ms against ${baseline.toFixed(0)}, ${(millis / baseline).toFixed(2)} times`;
await fill(app, [...sources(10_000), ...notes(10_000)]);
const small = await measure();
report(`10,000 sources and notes, to typing: ${against(small.typing, small.blank)} a blank page (at most 1.5)`, small.typing <= 1.5 * small.blank);
report(`10,000 sources and notes, to the whole editor: ${against(small.editor, small.blank)} (at most 3)`, small.editor <= 3 * small.blank);
await storePdfs(2000);
const withPdfs = await measure();
report(`With 2,000 stored PDFs, to the whole editor: ${against(withPdfs.editor, small.editor)} the above (at most 1.1)`, withPdfs.editor <= 1.1 * small.editor);
await fill(app, sources(90_000, 10_000));
const large = await measure();
for (const [name, key] of [["typing", "typing"], ["the whole editor", "editor"]]) {
  report(`100,000 sources, to ${name}: ${against(large[key], small[key])} the above (at most 1.2)`, large[key] <= 1.2 * small[key]);
}
await app.close();
fs.rmSync(extension, { recursive: true });
