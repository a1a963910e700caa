// Searching 50,000 sources as you type, beside MiniSearch on the same data in the same browser.
import fs from "node:fs";
import { Sidenote } from "../e2e/support/sidenote.js";
import { fill, median, quantile, report, sources, word } from "./support/library.mjs";

const all = sources(Number(process.env.SOURCES ?? 50_000));
const typed = Array.from({ length: 10 }, () => `${word()} ${word()}`);
const queries = typed.flatMap((text) => [...text].map((_, place) => text.slice(0, place + 1))).filter((text) => !text.endsWith(" "));
const app = await Sidenote.launch();
await fill(app, all);

const ask = (queries) =>
  app.evaluate(async (queries) => {
    const answers = [];
    for (const text of queries) {
      const start = performance.now();
      const reply = await chrome.runtime.sendMessage({ module: "search", message: JSON.stringify({ ListRows: { view: { text }, start: 0, count: 18 } }) });
      answers.push({ millis: performance.now() - start, backlog: JSON.parse(reply).Ok.backlog });
    }
    return answers;
  }, queries);
await app.stopWorker();
const [cold] = await ask([queries[3]]);
const ours = (await ask(queries)).map((answer) => answer.millis);

// From the key to the worker's answer having been put into the list.
const page = await app.open("library.html");
await page.locator(".row-link").first().waitFor();
await page.evaluate(() => {
  const send = globalThis.sidenote.send;
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  globalThis.shown = [];
  globalThis.sidenote.send = (module, message, inWorker) =>
    send(module, message, inWorker).finally(() => message.includes("ListRows") && setTimeout(() => globalThis.shown.push(performance.now() - pressed)));
});
for (const text of typed) {
  await page.getByRole("searchbox").selectText();
  await page.keyboard.type(text, { delay: 150 });
}
const shown = await page.evaluate(() => globalThis.shown);

const blank = await app.context.newPage();
await blank.addScriptTag({ content: fs.readFileSync("node_modules/minisearch/dist/umd/index.js", "utf8") });
const documents = all.map(({ id, data: { item, tags } }) => ({ id, title: item.title, text: item.abstract, journal: item["container-title"], tags: tags.join(), authors: item.author.flatMap(Object.values).join(" ") }));
const theirs = await blank.evaluate(([json, queries]) => {
  const index = new globalThis.MiniSearch({ fields: ["title", "authors", "journal", "tags", "text"] });
  index.addAll(JSON.parse(json));
  return queries.map((text) => {
    const start = performance.now();
    index.search(text, { prefix: true, combineWith: "AND" }).slice(0, 18);
    return performance.now() - start;
  });
}, [JSON.stringify(documents), queries]);
await app.close();

const [middle, slow] = [median(shown), quantile(shown, 0.95)];
report(`key to results: median ${middle.toFixed(0)} ms, 95th percentile ${slow.toFixed(0)} ms (at most 50)`, slow <= 50);
const ratio = median(theirs) / median(ours);
report(`median of ${queries.length} queries: ${median(ours).toFixed(1)} ms with rows and snippets, MiniSearch ${median(theirs).toFixed(0)} ms; ${ratio.toFixed(1)} times faster (at least 3)`, ratio >= 3);
report(`first search after the worker was stopped: ${cold.millis.toFixed(0)} ms, ${cold.backlog} records indexed again (none)`, cold.backlog === 0);
