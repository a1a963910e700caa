// Lays out dist/ from the compiled wasm, the TypeScript, the CSS and the static files.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

const [targetDir, profile] = process.argv.slice(2);
const release = profile === "wasm";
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
panel();
await Promise.all([workerModules(), scripts(), styleSheet(), reader()]);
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

function panel() {
  const built = path.join(targetDir, "panel");
  fs.copyFileSync(`${built}/sidenote-panel_bg.wasm`, "dist/panel.wasm");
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
    const folder = await cached(name, wasm, (into) =>
      run("wasm-bindgen", ["--target=no-modules", "--no-typescript", "--out-name=bound", `--out-dir=${into}`, wasm]),
    );
    fs.copyFileSync(`${folder}/bound_bg.wasm`, `dist/modules/${name}.wasm`);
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
  const entryPoints = ["public/boot.ts", "public/worker.ts", "public/pdf-thread.ts"];
  // The panel's glue is bundled, as each further file delays its opening.
  const alias = { "sidenote-panel": path.resolve(targetDir, "panel/sidenote-panel.js") };
  await build({ ...common, entryPoints, alias, outdir: "dist", format: "esm", external: ["/modules/*"] });
  await build({ ...common, entryPoints: ["public/frame/main.ts"], outfile: "dist/frame.js", format: "esm" });
  // A content script's default export is what chrome.scripting.executeScript returns.
  const result = { globalName: "sidenoteScript", footer: { js: "sidenoteScript?.default;" } };
  const loader = { ".css": "text" };
  await build({ ...common, ...result, loader, entryPoints: filesIn("content", ".ts"), outdir: "dist/content" });
}

/** The PDF reader, and the hidden document, which loads the same pdf.js when it needs a PDF's text. */
async function reader() {
  const common = { bundle: true, minify: release, target: "chrome130", outdir: "dist" };
  const entryPoints = { reader: "public/reader/main.ts", offscreen: "public/offscreen.ts" };
  await build({ ...common, entryPoints, format: "esm", splitting: true, chunkNames: "pdfjs/[name]-[hash]", external: ["node:*"] });
  await build({ ...common, entryPoints: ["styles/reader/reader.css"] });
  fs.copyFileSync("public/reader/reader.html", "dist/reader.html");
  const files = { "worker.js": "legacy/build/pdf.worker.min.mjs", "viewer.css": "legacy/web/pdf_viewer.css", images: "legacy/web/images" };
  for (const name of ["LICENSE", "cmaps", "iccs", "standard_fonts", "wasm"]) files[name] = name;
  // QuickJS is what would run a PDF's scripts.
  const filter = (file) => !/quickjs|_nowasm_/i.test(file);
  for (const [name, source] of Object.entries(files)) fs.cpSync(`node_modules/pdfjs-dist/${source}`, `dist/pdfjs/${name}`, { recursive: true, filter });
}

async function styleSheet() {
  const first = ["styles/tokens.css", "styles/base.css", "styles/widgets.css"];
  const files = new Set([...first, ...filesIn("styles", ".css")]);
  const contents = [...files].map((file) => `@import "./${file}";`).join("\n");
  const stdin = { contents, loader: "css", resolveDir: "." };
  await build({ stdin, bundle: true, minify: release, outfile: "dist/panel.css" });
}
