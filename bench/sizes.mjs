import fs from "node:fs";
import { report } from "./support/library.mjs";

for (const [name, file, most] of [
  ["wasm that answers a page load", "dist/modules/core.wasm", 700_000],
  ["panel wasm", "dist/panel.wasm", 2_500_000],
  ["Web Store zip", "target/sidenote.zip", 20_000_000],
]) {
  const { size } = fs.statSync(file);
  report(`${name}: ${Math.round(size / 1000)} KB (at most ${most / 1000})`, size <= most);
}
