// From the save command to the committed source, against Defuddle's parse of the same page.
import fs from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import { Sidenote } from "../e2e/support/sidenote.js";
import { Web } from "../e2e/support/web.js";
import { median, report } from "./support/library.mjs";

const corpus = process.env.CORPUS ?? "../shared/corpus";
if (!fs.existsSync(corpus)) {
  console.log("Skipped: set CORPUS to a folder of saved pages with a pages.json.");
  process.exit();
}
const pages = JSON.parse(fs.readFileSync(`${corpus}/pages.json`)).filter((page, index) => page.kind !== "listing" && index % 8 === 0);
const defuddle = fs.readFileSync(createRequire(import.meta.url).resolve("defuddle"), "utf8");
const web = await Web.start();
const app = await Sidenote.launch(web);
await app.put("settings", { is_automatic: false }, "capture");

const times = [];
for (const { file, url } of pages) {
  const page = await app.visit(web.page(url, gunzipSync(fs.readFileSync(`${corpus}/${file}`))));
  const theirs = await page.evaluate(`${defuddle};{ const start = performance.now(); new Defuddle(document).parse(); performance.now() - start }`);
  const ours = await app.evaluate(async (url) => {
    const tab = (await chrome.tabs.query({})).findLast((tab) => tab.url === url);
    const start = performance.now();
    const reply = await chrome.runtime.sendMessage({ module: "capture", message: JSON.stringify({ SaveTab: { tab_id: tab.id } }) });
    if (reply.startsWith('{"Err"')) throw new Error(reply);
    return performance.now() - start;
  }, page.url());
  times.push({ ours, theirs });
  // Long enough for the article's text to be stored, so that it does not count against the next page.
  await page.waitForTimeout(800);
  await page.close();
}
await app.close();
web.stop();

const [ours, theirs] = ["ours", "theirs"].map((side) => median(times.map((time) => time[side])));
const wins = times.filter(({ ours, theirs }) => ours < theirs).length;
report(`median of ${times.length} pages: saved in ${ours.toFixed(0)} ms, Defuddle parses in ${theirs.toFixed(0)} ms; faster on ${wins}`, ours < theirs);
