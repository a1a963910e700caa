// Fails when a layer of src/ imports one above it, a screen another screen, or features each other
// in a circle. Paths may start at `crate` or at `super`.
import fs from "node:fs";
import path from "node:path";

const LAYERS = ["app", "screens", "features", "prelude", "widgets", "state"];
const root = process.argv[2] ?? "src";
const faults = [];
const featureImports = new Map();

/** The paths that `text` starts with, each as its names: `a::{b, c::d}` gives two. */
function readPaths(text) {
  const tokens = text.match(/\w+|::|\S/g);
  function read() {
    const token = tokens.shift();
    if (token !== "{") return tokens[0] === "::" && tokens.shift() ? read().map((rest) => [token, ...rest]) : [[token]];
    const paths = [];
    while (tokens.length > 0 && tokens[0] !== "}") {
      if (tokens[0] === ",") tokens.shift();
      else paths.push(...read());
    }
    tokens.shift();
    return paths;
  }
  return read();
}

function* importsOf(file, module) {
  const code = fs.readFileSync(file, "utf8").replace(/"(?:[^"\\]|\\.)*"|'"'|\/\/.*/g, "");
  for (const [text] of code.matchAll(/(?<![\w:])(?:crate|super)::(?:[\w:]*\{[^;]*|[\w:*]+)/g)) {
    for (const names of readPaths(text)) {
      const steps = names.lastIndexOf("super") + 1;
      yield names[0] === "crate" ? names.slice(1) : [...module.slice(0, -steps), ...names.slice(steps)];
    }
  }
}

function findCircle(trail) {
  for (const next of featureImports.get(trail.at(-1)) ?? []) {
    const circle = next === trail[0] ? [...trail, next] : !trail.includes(next) && findCircle([...trail, next]);
    if (circle) return circle;
  }
}

for (const name of fs.readdirSync(root, { recursive: true })) {
  if (!name.endsWith(".rs") || name === "main.rs") continue;
  const file = path.join(root, name);
  const module = name.replace(/(\/mod)?\.rs$/, "").split("/");
  const [layer, part] = module;
  if (!LAYERS.includes(layer)) faults.push(`${file} is in no layer`);
  for (const [otherLayer, otherPart] of importsOf(file, module)) {
    const isNeighbour = otherLayer === layer && part && otherPart !== part;
    if (LAYERS.indexOf(otherLayer) < LAYERS.indexOf(layer)) {
      faults.push(`${file} imports ${otherLayer}, which is above ${layer}`);
    } else if (isNeighbour && layer === "screens") {
      faults.push(`${file} imports another screen, ${otherPart}`);
    } else if (isNeighbour && layer === "features") {
      featureImports.set(part, new Set(featureImports.get(part)).add(otherPart));
    }
  }
}

const circle = [...featureImports.keys()].map((feature) => findCircle([feature])).find(Boolean);
if (circle) faults.push(`features import each other in a circle: ${circle.join(" → ")}`);
for (const fault of new Set(faults)) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
