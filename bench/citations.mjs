// Our wasm processor beside citeproc-js, in the same Chromium. Each run has a fresh page.
// Both have their code loaded before the clock starts. Ours also reads and inflates the style,
// and passes items and results as JSON; citeproc-js is handed its XML.
import fs from "node:fs";
import { packed } from "../e2e/support/citeproc.js";
import { Sidenote } from "../e2e/support/sidenote.js";

const RUNS = 3;
const FAMILIES = ["Okoro", "Ruiz", "Möller", "van Dam", "Park", "Haddad", "Silva", "Novak", "Tanaka", "O'Neill", "Berg"];
const ENDINGS = ["", "son", "ova", "er", "ini", "ez", "ski", "berg", "ton", "elli", "sen", "ard", "ic"];
const GIVEN = ["Ana", "Bisi", "Jo Lee", "Li-Wen", "Marta", "Omar", "Pieter"];
const WORDS = ["eel passage", "tidal gates", "salt-marsh loss", "<i>Anguilla</i>", "slack water", "estuary models", "flood risk"];
const pick = (list, number) => list[number % list.length];

const items = Array.from({ length: 1000 }, (_, n) => {
  const person = (_, place) => ({ family: pick(FAMILIES, n + 3 * place) + pick(ENDINGS, n + place), given: pick(GIVEN, n + place) });
  const container = { "container-title": `Journal of ${pick(WORDS, n + 1)}`, page: `${n + 1}-${n + 19}` };
  const article = { type: "article-journal", ...container, volume: String(1 + (n % 40)), issue: "2", DOI: `10.5555/${n}` };
  const book = { type: "book", publisher: "Estuary Press", edition: "2" };
  const chapter = { type: "chapter", ...container, publisher: "Estuary Press", editor: [person(0, 9)] };
  const page = { type: "webpage", "container-title": "Fen Post", URL: `https://fen.example/${n}` };
  return {
    id: String(n),
    title: `On ${pick(WORDS, n)} and ${pick(WORDS, n >> 2)}: survey ${n}`,
    author: Array.from({ length: 1 + (n % 6) }, person),
    issued: { "date-parts": [[1990 + (n % 31), 1 + (n % 12)]] },
    ...pick([article, article, book, chapter, page], n),
  };
});

async function ours({ style, items }) {
  const send = async (name, fields) => {
    const reply = JSON.parse(await globalThis.sidenote.send("typeset", JSON.stringify({ [name]: fields }), false));
    if ("Err" in reply) throw new Error(reply.Err);
    return reply.Ok;
  };
  await send("FormatEntry", { source: { item: items[0] }, style: "bibtex" });
  const start = performance.now();
  await send("FormatDocument", { sources: [{ item: items[0] }], clusters: [{ cites: [{ item: 0 }] }], style });
  const loaded = performance.now();
  const { formatted } = await send("FormatWorksCited", { sources: items.map((item) => ({ item })), style });
  return { first: loaded - start, list: performance.now() - loaded, entries: formatted.text.split("\n") };
}

function theirs({ xml, locale, items }) {
  const start = performance.now();
  const engine = new globalThis.module.exports.Engine({ retrieveItem: (id) => items[id], retrieveLocale: () => locale }, xml);
  engine.setOutputFormat("text");
  engine.updateItems(["0"]);
  engine.makeCitationCluster([{ id: "0" }]);
  const loaded = performance.now();
  engine.updateItems(items.map((item) => item.id));
  const entries = engine.makeBibliography()[1].map((entry) => entry.trim());
  return { first: loaded - start, list: performance.now() - loaded, entries };
}

const app = await Sidenote.launch();
const library = `globalThis.module = {};${fs.readFileSync("node_modules/citeproc/citeproc_commonjs.js", "utf8")};0`;
const rows = [];
for (const style of ["apa", "chicago-author-date"]) {
  const runs = { ours: [], theirs: [] };
  for (let run = 0; run < RUNS; run++) {
    const page = await app.open("settings.html");
    runs.ours.push(await page.evaluate(ours, { style, items }));
    await page.evaluate(library);
    runs.theirs.push(await page.evaluate(theirs, { xml: packed(style), locale: packed("locale/en-US"), items }));
    await page.close();
  }
  for (const [job, name] of Object.entries({ first: "first citation", list: "1,000 entries" })) {
    const median = (results) => results.map((result) => result[job]).sort((a, b) => a - b)[RUNS >> 1];
    const [mine, other] = [median(runs.ours), median(runs.theirs)];
    rows.push({ style, job: name, "Sidenote ms": Math.round(mine), "citeproc-js ms": Math.round(other), times: Number((other / mine).toFixed(1)) });
  }
  const expected = new Set(runs.theirs[0].entries);
  console.log(`${style}: ${runs.ours[0].entries.filter((entry) => expected.has(entry)).length} of 1,000 entries are identical`);
}
console.table(rows);
await app.close();
