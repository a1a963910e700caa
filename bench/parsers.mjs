// Each reader on ordinary and on hostile input, at two sizes. Linear time makes the ratio about 4.
import { spawnSync } from "node:child_process";

const binary = process.env.SIDENOTE ?? "target/release/sidenote";
const bytes = Number(process.env.BYTES ?? 2_000_000);
const inputs = {
  "BibTeX, one key": ["", "@book{k,title={Eels},crossref={k}}\n"],
  "BibTeX, never closed": ["", "@book{k,title={Eels\n"],
  "BibTeX, one long value": ["@book{k,author={", "M\\\"o $a_1$ and ", "}}"],
  "RIS, one record": ["TY  - JOUR\n", "KW  - eels\ntides\n"],
  NBIB: ["", "PMID- 1\nTI  - Eels\n"],
  EndNote: ["", "%0 Book\n%T Eels\n"],
  "EndNote XML, never closed": ["", "<record><title>Eels"],
  "CSL-JSON, broken": ["[", '{"title" "Eels"},\n'],
  CSV: ["Title,Year\n", "Eels,2020\n"],
};

function time([start, unit, end = ""], size) {
  const began = performance.now();
  const input = start + unit.repeat(size / unit.length) + end;
  const { status } = spawnSync(binary, ["convert", "-", "--to", "bibtex"], { input, stdio: ["pipe", "ignore", "ignore"] });
  if (status !== 0 && status !== 1) throw new Error(`${binary} ended with status ${status}`);
  return performance.now() - began;
}

for (const [name, parts] of Object.entries(inputs)) {
  const [small, large] = [time(parts, bytes), time(parts, bytes * 4)];
  console.log(`${name}: ${large.toFixed(0)} ms for ${(bytes * 4) / 1e6} MB, ${(large / small).toFixed(1)} times a quarter of it`);
  if (large > small * 8) process.exitCode = 1;
}
