// From opening the panel's page to the cursor in a new note's editor, beside a blank extension page.
import { ORIGIN, PANEL, Sidenote } from "../e2e/support/sidenote.js";
import { fill, median, notes, report, sources } from "./support/library.mjs";

const app = await Sidenote.launch(undefined, { viewport: PANEL });
await app.welcome.close();

async function open(file) {
  await app.evaluate(async () => {
    const { id } = await chrome.windows.getCurrent();
    await chrome.storage.session.set({ [`opening-${id}`]: { QuickNote: { tab: {}, quote_selection: false } } });
  });
  const page = await app.context.newPage();
  await page.addInitScript((isBlank) => {
    const isEditor = ({ target }) => target.closest(".editor");
    globalThis.ready = new Promise((ready) => {
      const drawn = () => requestAnimationFrame(() => ready(performance.now()));
      addEventListener(isBlank ? "load" : "focusin", (event) => (isBlank || isEditor(event)) && drawn());
    });
  }, file === "offscreen.html");
  await page.goto(`${ORIGIN}/${file}`, { waitUntil: "commit" });
  const millis = await page.evaluate(() => globalThis.ready);
  await page.close();
  return millis;
}

async function measure() {
  const [blank, panel] = [[], []];
  for (let run = 0; run < 21; run++) {
    blank.push(await open("offscreen.html"));
    panel.push(await open("panel.html"));
  }
  return { blank: median(blank), panel: median(panel), ratio: median(panel) / median(blank) };
}

await fill(app, [...sources(10_000), ...notes(10_000)]);
const small = await measure();
report(`10,000 sources and notes: ${small.panel.toFixed(0)} ms, blank page ${small.blank.toFixed(0)} ms; ${small.ratio.toFixed(2)} times (at most 2)`, small.ratio <= 2);
await fill(app, sources(90_000, 10_000));
const large = await measure();
report(`100,000 sources: ${large.panel.toFixed(0)} ms, blank page ${large.blank.toFixed(0)} ms; ${(large.panel / small.panel).toFixed(2)} times the above (at most 1.2)`, large.panel <= 1.2 * small.panel);
await app.close();
