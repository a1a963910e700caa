// Importing 50,000 sources from BibTeX, against putting the same records into an object store.
import { Sidenote } from "../e2e/support/sidenote.js";
import { Web } from "../e2e/support/web.js";
import { report } from "./support/library.mjs";

const count = Number(process.env.SOURCES ?? 50_000);
const web = await Web.start();
const app = await Sidenote.launch(web);

const imported = await app.evaluate(async (count) => {
  const words = "eel tide gate marsh survey salt passage estuary elver sluice river winter".split(" ");
  const text = (n, length) => Array.from({ length }, (_, at) => words[(n * 7 + at * at + (n >> at % 9)) % words.length]).join(" ");
  const entry = (n) => `@article{key${n}, author={M{\\"o}ller${n % 997}, Jo and Okoro, Bisi}, title={${text(n, 8)} ${n}}, journal={Fen Letters},
    year=${1980 + (n % 45)}, volume=${n % 60}, pages={1--9}, doi={10.5555/fen.${n}}, keywords={${words[n % 12]}}, abstract={${text(n, 90)}}}\n`;
  const blob = new Blob(Array.from({ length: count }, (_, n) => entry(n)));
  const files = [{ name: "library.bib", url: URL.createObjectURL(blob) }];
  const send = async (message) => {
    const reply = JSON.parse(await chrome.runtime.sendMessage({ module: "library", message: JSON.stringify(message) }));
    if ("Err" in reply) throw new Error(reply.Err);
    return reply.Ok;
  };
  const start = performance.now();
  await send({ PreviewImport: { files } });
  const previewed = performance.now();
  let progress;
  do progress = await send({ ImportSlice: { job: "bench", files } });
  while (progress.left > 0);
  return { megabytes: blob.size / 1e6, added: progress.added, preview: previewed - start, writing: performance.now() - previewed };
}, count);
const rows = await app.request("records", "getAll", { between: ["source/", "source0"] });
await app.close();

/** Puts the values in one transaction, in a fresh profile. */
async function store(values, hasIndex) {
  const fresh = await Sidenote.launch(web);
  const millis = await fresh.evaluate(async ([json, hasIndex]) => {
    const values = JSON.parse(json);
    const opening = indexedDB.open("bare");
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("records");
      if (hasIndex) store.createIndex("lookup", "keys", { multiEntry: true });
    };
    await new Promise((opened) => (opening.onsuccess = opened));
    const start = performance.now();
    const transaction = opening.result.transaction("records", "readwrite", { durability: "strict" });
    const store = transaction.objectStore("records");
    for (const [key, value] of values) store.put(value, key);
    await new Promise((done) => (transaction.oncomplete = done));
    return performance.now() - start;
  }, [JSON.stringify(values), hasIndex]);
  await fresh.close();
  return millis;
}

const records = rows.map((row) => JSON.parse(row.json));
const bare = await store(records.map((record) => [record.id, record]), false);
const indexed = await store(rows.map((row, place) => [`source/${records[place].id}`, row]), true);
web.stop();
if (imported.added !== count) throw new Error(`Only ${imported.added} of ${count} were imported.`);

const seconds = (millis) => `${(millis / 1000).toFixed(1)} s`;
const total = imported.preview + imported.writing;
const against = (baseline) => `${seconds(baseline)}; the import takes ${(total / baseline).toFixed(2)} times that`;
console.log(`       ${count} sources, ${imported.megabytes.toFixed(0)} MB: preview ${seconds(imported.preview)}, writing ${seconds(imported.writing)}`);
console.log(`       plain writes with the look-up index: ${against(indexed)}`);
report(`plain writes with no index: ${against(bare)} (at most 2)`, total <= 2 * bare);
