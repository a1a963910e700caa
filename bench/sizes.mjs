import fs from "node:fs";
import { report } from "./support/library.mjs";

const kilobytes = (file) => Math.round(fs.statSync(file).size / 1000);

for (const file of ["panel.wasm", ...fs.readdirSync("dist/modules").map((name) => `modules/${name}`)]) {
  if (file.endsWith(".wasm")) console.log(`       ${file}: ${kilobytes(`dist/${file}`)} KB`);
}
const zip = kilobytes("target/sidenote.zip");
report(`Web Store zip: ${zip} KB (at most 40,000)`, zip <= 40_000);
