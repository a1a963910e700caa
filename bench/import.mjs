// Importing 50,000 sources from BibTeX, against putting the same records into a bare object store.
import { Sidenote } from "../e2e/support/sidenote.js";
import { Web } from "../e2e/support/web.js";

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
    const reply = JSON.parse(await chrome.runtime.sendMessage({ module: "formats", message: JSON.stringify(message) }));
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
const records = await app.records("source");
await app.close();

// In a fresh profile, where no index is catching up.
const fresh = await Sidenote.launch(web);
const bare = await fresh.evaluate(async (json) => {
  const records = JSON.parse(json);
  const opening = indexedDB.open("bare");
  opening.onupgradeneeded = () => opening.result.createObjectStore("records", { keyPath: "id" });
  await new Promise((opened) => (opening.onsuccess = opened));
  const start = performance.now();
  const transaction = opening.result.transaction("records", "readwrite", { durability: "strict" });
  const store = transaction.objectStore("records");
  for (const record of records) store.put(record);
  await new Promise((done) => (transaction.oncomplete = done));
  return performance.now() - start;
}, JSON.stringify(records));
await fresh.close();
web.stop();

const seconds = (millis) => `${(millis / 1000).toFixed(1)} s`;
const ratio = (imported.preview + imported.writing) / bare;
console.log(`${imported.added} sources, ${imported.megabytes.toFixed(0)} MB: preview ${seconds(imported.preview)}, writing ${seconds(imported.writing)}`);
console.log(`bare IndexedDB ${seconds(bare)}; import takes ${ratio.toFixed(2)} times that (target: at most 2)`);
process.exitCode = imported.added === count && ratio <= 2 ? 0 : 1;
