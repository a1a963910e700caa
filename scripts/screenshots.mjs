// Takes the pictures in docs/images, of invented sources.
import { EEL_PAGE, EEL_URL, article } from "../e2e/support/samples.js";
import { Sidenote } from "../e2e/support/sidenote.js";
import { Web } from "../e2e/support/web.js";

const web = await Web.start();
const app = await Sidenote.launch(web);
await app.send("sync", "SetDailyBackup", { is_on: true });
const collections = [await app.put("collection", { name: "Thesis" })];
await app.addSources(
  { item: article("Salt-marsh loss in the eastern estuaries", "Möller", 2019), key: "moller2019", tags: ["marsh"], status: "done", collections },
  { item: article("Do eels sleep?", "Tanaka", 2023), key: "tanaka2023", tags: ["eels"], collections },
  { item: article("A handbook of sluices", "Lindqvist", 2011, { type: "book", publisher: "Estuary Press", "container-title": undefined }), tags: ["gates"] },
);
await app.command("save-page", await app.visit(web.page(EEL_URL, EEL_PAGE)));
const { id, data } = (await app.records("source")).find((source) => source.data.item.DOI);
const filed = { ...data, key: "ruiz2021", tags: ["eels", "tides"], status: "reading", collections, progress: { percent: 62 } };
await app.send("core", "Write", { edits: [{ kind: "source", id, change: { Put: { base: data, data: filed } } }] });
await app.put("note", { body: "Compare with the 2019 survey", url: EEL_URL, source: id, highlight: { exact: "Glass eels wait for slack water." } });
const body = `@ruiz2021 counted eels at twelve gates.\n\n> Glass eels wait for slack water. [@ruiz2021, p. 104] [↗](${EEL_URL})\n\nMarsh loss narrows that window [@moller2019; @tanaka2023].\n\n- [x] Read the survey\n- [ ] Ask about flaps`;
const chapter = await app.put("note", { title: "Passage at gates", body, tags: ["draft"] });

async function picture(route, viewport, prepare) {
  const page = await app.open(route, viewport);
  await prepare?.(page);
  await page.waitForTimeout(1500);
  return page.screenshot(viewport.width > 400 ? { path: `docs/images/${route.startsWith("notes") ? "notes" : "dashboard"}.png` } : {});
}

const [panel, wide] = [{ width: 360, height: 600 }, { width: 1200, height: 600 }];
await picture(`library.html?id=${id}`, wide);
await picture(`notes.html?id=${chapter}`, wide);
const panels = [
  await picture("page.html", panel),
  await picture(`notes.html?id=${chapter}`, panel, (page) => page.getByRole("button", { name: "Preview" }).click()),
  await picture("library.html", panel, (page) => page.emulateMedia({ colorScheme: "dark" })),
];
const sheet = await app.context.newPage();
await sheet.setViewportSize({ width: 1134, height: 626 });
const framed = (png) => `<img style="border: 1px solid #c3c9c9; border-radius: 8px" src="data:image/png;base64,${png.toString("base64")}">`;
await sheet.setContent(`<body style="display: flex; gap: 12px; margin: 12px; background: #f6f7f7">${panels.map(framed).join("")}`);
await sheet.screenshot({ path: "docs/images/panel.png" });
await app.close();
web.stop();
