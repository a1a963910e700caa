// 1,000 quotes on edited pages: Sidenote's matcher, and approx-string-match on the same cases.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import search from "approx-string-match";

const corpus = path.resolve(process.env.CORPUS ?? "../shared/corpus");
if (!fs.existsSync(corpus)) {
  console.log("Skipped: set CORPUS to a folder of saved pages with a pages.json.");
  process.exit();
}
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-"));
const env = { ...process.env, CORPUS: corpus, ANCHORING_CASES: `${folder}/cases.jsonl` };
const test = spawnSync("cargo", ["test", "-q", "-p", "sidenote-anchor", "--test", "corpus", "--", "--ignored"], { env, stdio: "inherit" });
const cases = fs.readFileSync(env.ANCHORING_CASES, "utf8").trim().split("\n").map((line) => JSON.parse(line));
fs.rmSync(folder, { recursive: true });

/** The library gives the matches with the fewest errors. They are ranked by quote, context and position. */
function baseline({ before, chosen, after }, errorShare) {
  const quote = before.slice(chosen.start, chosen.end);
  const [prefix, suffix] = [before.slice(Math.max(0, chosen.start - 32), chosen.start), before.slice(chosen.end, chosen.end + 32)];
  const likeness = (text, wanted) => (text && wanted ? 1 - search(text, wanted, wanted.length)[0].errors / wanted.length : 0);
  const score = ({ start, end, errors }) =>
    50 * (1 - errors / quote.length) +
    20 * likeness(after.slice(Math.max(0, start - prefix.length), start), prefix) +
    20 * likeness(after.slice(end, end + suffix.length), suffix) +
    2 * (1 - Math.abs(start - chosen.start) / after.length);
  const matches = search(after, quote, Math.min(256, Math.floor(quote.length * errorShare)));
  return matches.map((match) => ({ ...match, score: score(match) })).sort((a, b) => b.score - a.score)[0];
}

function report(name, find) {
  const length = ({ start, end }) => end - start;
  let [right, wrong] = [0, 0];
  for (const one of cases) {
    const [found, { expected }] = [find(one), one];
    if (!found) continue;
    const shared = Math.min(found.end, expected.end) - Math.max(found.start, expected.start);
    if (2 * shared > Math.max(length(found), length(expected))) right++;
    else wrong++;
  }
  const surviving = cases.filter(({ expected }) => length(expected) > 0).length;
  const share = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;
  console.log(`${name}: found ${share(right, surviving)}, on wrong text ${share(wrong, cases.length)}`);
}

report("Sidenote", ({ found }) => found);
report("approx-string-match, up to 50% errors", (one) => baseline(one, 0.5));
report("approx-string-match, up to 20% errors", (one) => baseline(one, 0.2));
process.exitCode = test.status ?? 1;
