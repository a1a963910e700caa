// Lays out dist/ from the compiled wasm, the TypeScript, the CSS and the static files.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

const [targetDir, profile] = process.argv.slice(2);
const release = profile === "wasm";
// wasm-opt's passes: for the panel, and for the worker. Rust's stack ends in low memory.
const SMALLEST = ["--low-memory-unused", "--zero-filled-memory", "-Oz", "--flatten", "--rereloop", "-Oz", "--const-hoisting"];
const QUICKEST = ["-O1"];
const run = promisify(execFile);
const filesIn = (folder, ending) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

fs.mkdirSync("dist", { recursive: true });
for (const name of fs.readdirSync("dist")) {
  if (name !== "styles") fs.rmSync(`dist/${name}`, { recursive: true });
}
await Promise.all([panel(), workerModules(), scripts(), styleSheet()]);
for (const file of ["manifest.json", "LICENSE-MIT", "LICENSE-APACHE"]) fs.copyFileSync(file, `dist/${file}`);
fs.copyFileSync("public/offscreen.html", "dist/offscreen.html");
fs.copyFileSync("public/frame/frame.html", "dist/frame.html");
fs.copyFileSync("content/highlights.css", "dist/content/highlights.css");
fs.cpSync("public/icons", "dist/icons", { recursive: true });

/** The folder that `make` fills from `input`, made again only when `input` has changed. */
async function cached(name, input, make) {
  const folder = path.join(targetDir, "assembled", profile, name);
  const stamp = path.join(folder, "input.sha1");
  const hash = createHash("sha1").update(fs.readFileSync(input)).update(fs.readFileSync(process.argv[1])).digest("hex");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== hash) {
    fs.mkdirSync(folder, { recursive: true });
    await make(folder);
    fs.writeFileSync(stamp, hash);
  }
  return folder;
}

async function optimise(input, output, passes) {
  const features = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue", "simd"];
  if (release) await run("wasm-opt", [...passes, ...features.map((name) => `--enable-${name}`), input, "-o", output]);
  else fs.copyFileSync(input, output);
}

async function panel() {
  const built = path.join(targetDir, "panel");
  const wasm = `${built}/sidenote-panel_bg.wasm`;
  const folder = await cached("panel", wasm, (into) => optimise(wasm, `${into}/panel.wasm`, SMALLEST));
  fs.copyFileSync(`${folder}/panel.wasm`, "dist/panel.wasm");
  fs.copyFileSync(`${built}/sidenote-panel.js`, "dist/panel.js");
  // An extension has no server to fall back on, so each route is a file.
  for (const [, route] of fs.readFileSync("src/app/routes.rs", "utf8").matchAll(/path!\("\/(\w+\.html)"\)/g)) {
    fs.copyFileSync(`${built}/index.html`, `dist/${route}`);
  }
}

async function workerModules() {
  fs.mkdirSync("dist/modules");
  const names = fs.readdirSync("crates/worker");
  for (const name of names) {
    const crate = name === "core" ? "sidenote_worker" : `sidenote_worker_${name}`;
    const wasm = path.join(targetDir, "wasm32-unknown-unknown", profile, `${crate}.wasm`);
    const folder = await cached(name, wasm, async (into) => {
      await run("wasm-bindgen", ["--target=no-modules", "--no-typescript", "--out-name=bound", `--out-dir=${into}`, wasm]);
      await optimise(`${into}/bound_bg.wasm`, `${into}/module.wasm`, QUICKEST);
    });
    fs.copyFileSync(`${folder}/module.wasm`, `dist/modules/${name}.wasm`);
    // As a function, the glue can start a fresh instance after a panic.
    const glue = fs.readFileSync(`${folder}/bound.js`, "utf8");
    const contents = `export default function () {\n${glue}\nreturn wasm_bindgen;\n}`;
    await build({ stdin: { contents }, outfile: `dist/modules/${name}.js`, format: "esm", minify: release });
  }
  const imports = names.map((name) => `import ${name} from "./${name}.js";\n`).join("");
  fs.writeFileSync("dist/modules/all.js", `${imports}export default { ${names.join(", ")} };\n`);
}

async function scripts() {
  const common = { bundle: true, minify: release, target: "chrome130" };
  const entryPoints = ["public/boot.ts", "public/worker.ts", "public/offscreen.ts"];
  await build({ ...common, entryPoints, outdir: "dist", format: "esm", external: ["/panel.js", "/modules/*"] });
  await build({ ...common, entryPoints: ["public/frame/main.ts"], outfile: "dist/frame.js", format: "esm" });
  // A content script's default export is what chrome.scripting.executeScript returns.
  const result = { globalName: "sidenoteScript", footer: { js: "sidenoteScript?.default;" } };
  const loader = { ".css": "text" };
  await build({ ...common, ...result, loader, entryPoints: filesIn("content", ".ts"), outdir: "dist/content" });
}

async function styleSheet() {
  const first = ["styles/tokens.css", "styles/base.css", "styles/widgets.css"];
  const files = new Set([...first, ...filesIn("styles", ".css")]);
  const contents = [...files].map((file) => `@import "./${file}";`).join("\n");
  const stdin = { contents, loader: "css", resolveDir: "." };
  await build({ stdin, bundle: true, minify: release, outfile: "dist/panel.css" });
}
