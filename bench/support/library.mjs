// A generated library, and the few things that every benchmark does.
import { seeded } from "../../e2e/support/random.js";

const random = seeded(7);
const pick = (list) => list[Math.floor(random() * list.length)];
const SYLLABLES = [..."bcdfghklmnprstvw"].flatMap((consonant) => ["a", "e", "i", "o", "u", "an", "er"].map((vowel) => consonant + vowel));
const VOCABULARY = Array.from({ length: 40_000 }, () => Array.from({ length: 2 + Math.floor(random() * 3) }, () => pick(SYLLABLES)).join(""));

/** Zipf-distributed, as words are. */
export const word = () => VOCABULARY[Math.floor(VOCABULARY.length ** random()) - 1];
export const words = (count) => Array.from({ length: count }, word).join(" ");

function record(kind, number, data) {
  const time = 1_700_000_000_000 + number;
  return { kind, id: `${kind}-${String(number).padStart(6, "0")}`, rev: 1, created: time, changed: time, data };
}

/** About 1 KB each. */
export function sources(count, from = 0) {
  return Array.from({ length: count }, (_, place) => {
    const author = [0, 1].map(() => ({ family: pick(VOCABULARY), given: word() }));
    const item = { type: "article-journal", title: words(9), author, "container-title": words(2), abstract: words(90), DOI: `10.5555/${from + place}` };
    return record("source", from + place, { key: `key${from + place}`, tags: [word()], item: { ...item, issued: { "date-parts": [[1980 + (place % 45)]] } } });
  });
}

export const notes = (count) => Array.from({ length: count }, (_, place) => record("note", place, { body: `${words(6)}\n\n${words(100)}` }));

/** Stores the records, and waits until they are indexed. */
export async function fill(app, records) {
  for (let start = 0; start < records.length; start += 5000) {
    await app.restore(records.slice(start, start + 5000));
  }
  await app.send("search", "CatchUp");
}

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
export const median = (values) => quantile(values, 0.5);

/** Prints a figure with its target. A miss fails the run. */
export function report(figure, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${figure}`);
  if (!isMet) process.exitCode = 1;
}
