// The main thread's time for one key in a 50,000-word note, beside a bare textarea with the same text.
import { PANEL, Sidenote, WIDE } from "../e2e/support/sidenote.js";
import { median, quantile, report, words } from "./support/library.mjs";

const FRAME_MS = 1000 / 60;
const body = Array.from({ length: 500 }, () => words(100)).join("\n\n");
const app = await Sidenote.launch();

/** From each key's event to the end of the layout that it causes. */
async function type(page) {
  await page.locator("textarea").evaluate((area) => {
    let pressed;
    globalThis.times = [];
    addEventListener("keydown", () => (pressed = performance.now()), true);
    addEventListener("input", () => queueMicrotask(() => area.scrollHeight && globalThis.times.push(performance.now() - pressed)));
    area.focus();
    area.setSelectionRange(area.value.length >> 1, area.value.length >> 1);
  });
  await page.waitForTimeout(1500);
  await page.keyboard.type(words(15), { delay: 90 });
  const times = await page.evaluate(() => globalThis.times);
  await page.close();
  return times;
}

const bare = await app.context.newPage();
await bare.setContent(`<textarea style="width: 360px; height: 600px">${body}</textarea>`);
console.log(`       bare textarea: median ${median(await type(bare)).toFixed(1)} ms`);
for (const [name, viewport] of [["panel", PANEL], ["full page with preview", WIDE]]) {
  const times = await type(await app.open(`notes.html?id=${await app.put("note", { body })}`, viewport));
  report(`${name}: median ${median(times).toFixed(1)} ms, 95th percentile ${quantile(times, 0.95).toFixed(1)} ms (a frame is 16.7)`, quantile(times, 0.95) <= FRAME_MS);
}
await app.close();
