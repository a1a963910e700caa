// The PDF reader beside pdf.js's bare viewer.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { makePdf } from "../e2e/support/pdf.js";
import { ORIGIN, Sidenote } from "../e2e/support/sidenote.js";
import { fill, median, report, words } from "./support/library.mjs";

const CORPUS = "../shared/corpus/pdfs";
const BARE = `
  import { getDocument, GlobalWorkerOptions } from "pdfjs-dist/legacy/build/pdf.mjs";
  import { EventBus, PDFLinkService, PDFViewer } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
  GlobalWorkerOptions.workerSrc = "/pdfjs/worker.js";
  const eventBus = new EventBus();
  const viewer = new PDFViewer({ container: document.querySelector("#pages"), eventBus, linkService: new PDFLinkService({ eventBus }) });
  eventBus.on("pagesinit", () => (viewer.currentScaleValue = "auto"));
  const folders = { cMapUrl: "/pdfjs/cmaps/", standardFontDataUrl: "/pdfjs/standard_fonts/", wasmUrl: "/pdfjs/wasm/", iccUrl: "/pdfjs/iccs/" };
  viewer.setDocument(await getDocument({ url: location.search.slice(1), ...folders }).promise);`;

const lines = () => Array.from({ length: 24 }, (_, row) => [words(9), 40, 360 - 14 * row, 10]);
const files = { book: makePdf(Array.from({ length: 1000 }, () => ({ lines: lines() }))) };
const papers = fs.readdirSync(CORPUS).filter((_, place) => place % 6 === 0);
for (const name of papers) files[name] = fs.readFileSync(`${CORPUS}/${name}`);

const extension = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-"));
fs.cpSync("dist", extension, { recursive: true });
await build({ stdin: { contents: BARE, resolveDir: "." }, outfile: `${extension}/bare.js`, bundle: true, minify: true, format: "esm", external: ["node:*"] });
const frame = '<div id="pages" style="position: absolute; inset: 41px 0 0; overflow: auto"><div class="pdfViewer"></div></div>';
fs.writeFileSync(`${extension}/bare.html`, `<!doctype html><link rel="stylesheet" href="/pdfjs/viewer.css"><script type="module" src="/bare.js"></script>${frame}`);
for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(`${extension}/${name}.bin`, bytes);
const app = await Sidenote.launch(undefined, { extension });
await app.welcome.close();

const stored = {};
for (const name of Object.keys(files)) {
  const url = await app.evaluate(async (name) => URL.createObjectURL(await (await fetch(`/${name}.bin`)).blob()), name);
  const { filed } = await app.send("capture", "AddPdf", { file: { name, url }, action: "bench", looks_up: false });
  stored[name] = (await app.data("file")).find((file) => file.source === filed.source);
}
const highlight = (number) => ({ exact: words(9), pdf: { file: stored.book.hash, areas: [0, 1, 2].map((row) => ({ page: 2 * number, rect: [40, 300 - 14 * row, 400, 312 - 14 * row] })) } });
await fill(app, Array.from({ length: 500 }, (_, number) => ({ kind: "note", id: `mark-${number}`, rev: 1, created: 1, changed: 1, data: { source: stored.book.source, highlight: highlight(number) } })));

const addresses = (name) => [`bare.html?/${name}.bin`, `reader.html?file=${stored[name].hash}&page=1`];

/** pdf.js adds a page's text layer once it has drawn the page. */
async function open(address) {
  const page = await app.context.newPage();
  await page.addInitScript(() => {
    globalThis.drawn = new Promise((resolve) => new MutationObserver((_, watch) => document.querySelector(".textLayer") && (watch.disconnect(), resolve(performance.now()))).observe(document, { childList: true, subtree: true }));
  });
  await page.goto(`${ORIGIN}/${address}`, { waitUntil: "commit" });
  return [page, await page.evaluate(() => globalThis.drawn)];
}

/** The mean time of 300 frames of scrolling, and the JavaScript heap with the DOM's after them. */
async function scroll(page) {
  await page.waitForTimeout(3000);
  const frameTime = await page.evaluate(async () => {
    const start = performance.now();
    for (let frame = 0; frame < 300; frame++) {
      document.querySelector("#pages").scrollBy(0, 120);
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - start) / 300;
  });
  const cdp = await app.context.newCDPSession(page);
  await cdp.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await cdp.send("Runtime.getHeapUsage");
  return [frameTime, (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6];
}

function compare(what, [bare, ours], unit, most) {
  report(`${what}: ${ours.toFixed(1)} ${unit} against ${bare.toFixed(1)}, ${(ours / bare).toFixed(2)} times (at most ${most})`, ours <= most * bare);
}

const [firstPages, scrolls] = [[[], []], [[], []]];
for (const name of [...papers, ...papers, ...papers]) {
  for (const [side, address] of addresses(name).entries()) {
    const [page, millis] = await open(address);
    firstPages[side].push(millis);
    await page.close();
  }
}
compare(`First page of ${papers.length} papers`, firstPages.map(median), "ms", 1.2);
for (const [side, address] of addresses("book").entries()) {
  const [page] = await open(address);
  scrolls[side] = await scroll(page);
  await page.close();
}
compare("A frame while scrolling 1,000 pages with 500 highlights", scrolls.map(([time]) => time), "ms", 1.2);
compare("Memory after that", scrolls.map(([, memory]) => memory), "MB", 1.5);
await app.close();
fs.rmSync(extension, { recursive: true });
