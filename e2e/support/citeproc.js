// citeproc-js, Zotero's processor, for comparison. It reads the styles that the extension ships.
import fs from "node:fs";
import { inflateRawSync } from "node:zlib";
import CSL from "citeproc";

/** A member of dist/styles, such as `apa` or `locale/en-US`. */
export function packed(name) {
  for (const file of fs.readdirSync("dist/styles").filter((file) => file.endsWith(".pack"))) {
    const shard = fs.readFileSync(`dist/styles/${file}`);
    for (let start = 0; start < shard.length; ) {
      const end = shard.indexOf(0, start);
      const data = shard.subarray(end + 5, end + 5 + shard.readUInt32LE(end + 1));
      if (shard.toString("utf8", start, end) === name) return inflateRawSync(data).toString();
      start = end + 5 + data.length;
    }
  }
  throw new Error(`${name} is not in dist/styles`);
}

/** The items' bibliography entries, as text. */
export function citeprocEntries(style, items) {
  const retrieveItem = (id) => ({ ...structuredClone(items[id]), id });
  const engine = new CSL.Engine({ retrieveItem, retrieveLocale: (tag) => packed(`locale/${tag}`) }, style);
  engine.setOutputFormat("text");
  engine.updateItems(Object.keys(items));
  return engine.makeBibliography()[1].map((entry) => entry.trim());
}
