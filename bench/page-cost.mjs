// What Sidenote costs a page: one that is not saved, and 1 MB of text with 200 highlights that are missing.
import fs from "node:fs";
import { EEL_PAGE } from "../e2e/support/samples.js";
import { ORIGIN, Sidenote } from "../e2e/support/sidenote.js";
import { Web } from "../e2e/support/web.js";
import { median, report } from "./support/library.mjs";

const LOADS = 21;
const web = await Web.start();
const app = await Sidenote.launch(web);

/** The trace events of the page's main thread while it loads and until `isDone` there. */
async function trace(url, isDone) {
  const page = await app.context.newPage();
  const cdp = await app.context.newCDPSession(page);
  const events = [];
  cdp.on("Tracing.dataCollected", ({ value }) => events.push(...value));
  await cdp.send("Tracing.start", { traceConfig: { includedCategories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] } });
  await page.goto(url);
  await page.waitForFunction(isDone, null, { polling: 100, timeout: 60_000 });
  await page.waitForTimeout(300);
  await Promise.all([new Promise((done) => cdp.once("Tracing.tracingComplete", done)), cdp.send("Tracing.end")]);
  await page.close();
  const ours = events.filter(({ name, args }) => /^(EvaluateScript|FunctionCall)$/.test(name) && args.data?.url?.startsWith(`${ORIGIN}/content/`));
  if (!ours.length) throw new Error("The trace holds none of Sidenote's scripts.");
  const onThread = events.filter(({ pid, tid, dur }) => pid === ours[0].pid && tid === ours[0].tid && dur);
  return { ours, onThread };
}

/** Time on the processor, which other programs do not inflate. */
const millis = (event) => (event.tdur ?? event.dur) / 1000;

const costs = [];
for (let load = 0; load < LOADS; load++) {
  const { ours } = await trace(web.page(`https://unsaved.example/${load}`, EEL_PAGE), () => true);
  costs.push(ours.reduce((sum, event) => sum + millis(event), 0));
}
const bytes = fs.statSync("dist/content/page.js").size;
report(`script on every page: ${bytes} bytes (target 15,000)`, bytes <= 15_000);
report(`work on an unsaved page: ${median(costs).toFixed(2)} ms, the median of ${LOADS} loads (target 2)`, median(costs) < 2);

let seed = 1;
const words = (count) => Array.from({ length: count }, () => ((seed = (seed * 48271) % 2147483647) % 5000).toString(26)).join(" ");
const paragraphs = Array.from({ length: 2600 }, () => words(100));
const url = web.page("https://long.example/", `<!doctype html><title>Long</title><p>${paragraphs.join("<p>")}`);
for (let count = 0; count < 200; count++) await app.put("note", { url, highlight: { exact: words(25), prefix: words(8), suffix: words(8) } });
await app.put("note", { url, highlight: { exact: paragraphs.at(-1) } });
const { ours, onThread } = await trace(url, () => CSS.highlights.has("sidenote-yellow"));
// From the reader's arrival on, every task counts but for the page's own parsing and layout.
const arrival = ours.find(({ args }) => args.data.url.endsWith("/reader.js")).ts;
const contains = (task, inner) => inner.ts >= task.ts && inner.ts < task.ts + task.dur;
const pagesOwn = onThread.filter(({ name }) => /^(ParseHTML|Layout)$/.test(name));
const tasks = onThread.filter((task) => task.name === "RunTask" && task.ts + task.dur >= arrival && !pagesOwn.some((own) => contains(task, own)));
const longest = Math.max(...tasks.map(millis));
report(`longest task with ${paragraphs.join().length} characters and 200 missing highlights: ${longest.toFixed(1)} ms (target 50)`, longest < 50);

await app.close();
web.stop();
