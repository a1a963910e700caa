// From opening the panel's page for a quick note to typing, beside a blank extension page.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ORIGIN, PANEL, Sidenote } from "../e2e/support/sidenote.js";
import { fill, median, notes, report, sources } from "./support/library.mjs";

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

const against = (millis, baseline) => `${millis.toFixed(0)} ms against ${baseline.toFixed(0)}, ${(millis / baseline).toFixed(2)} times`;
await fill(app, [...sources(10_000), ...notes(10_000)]);
const small = await measure();
report(`10,000 sources and notes, to typing: ${against(small.typing, small.blank)} a blank page (at most 1.5)`, small.typing <= 1.5 * small.blank);
report(`10,000 sources and notes, to the whole editor: ${against(small.editor, small.blank)} (at most 3)`, small.editor <= 3 * small.blank);
await fill(app, sources(90_000, 10_000));
const large = await measure();
for (const [name, key] of [["typing", "typing"], ["the whole editor", "editor"]]) {
  report(`100,000 sources, to ${name}: ${against(large[key], small[key])} the above (at most 1.2)`, large[key] <= 1.2 * small[key]);
}
await app.close();
fs.rmSync(extension, { recursive: true });
