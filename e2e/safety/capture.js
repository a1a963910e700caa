import { importText } from "../support/files.js";
import { EEL_PAGE, EEL_URL, article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { highlight, painted } from "../support/reading.js";

const QUOTE = "Glass eels wait for slack water.";
const CURATED = "@article{mine, title={Eel passage, as I cite it}, author={Ruiz Soler, Ana}, journal={My Journal}, year=2020, doi={10.5555/fen.2021.8}}";

test("highlighting fills an imported source, and only the user replaces its fields", async ({ app, web }) => {
  await importText(await app.open("library.html"), CURATED);
  await highlight(await app.visit(web.page(EEL_URL, EEL_PAGE)), QUOTE);
  const item = async () => (await app.data("source")).map((source) => source.item);
  const curated = { title: "Eel passage, as I cite it", "container-title": "My Journal", issued: { "date-parts": [[2020]] }, volume: "8" };
  await expect.poll(item).toMatchObject([curated]);

  const panel = await app.open("page.html");
  await chooseFromMenu(panel, "More for this source", "Update from this page");
  const dialog = panel.getByRole("dialog");
  await expect(dialog).toContainText(/Journal\s*Now\s*My Journal\s*Page\s*Fen Letters/);
  await expect(button(dialog, "Update 0 fields")).toBeDisabled();
  await expectAccessible(panel);
  await dialog.getByRole("checkbox", { name: "Journal" }).check();
  await button(dialog, "Update 1 field").click();
  await expect.poll(item).toMatchObject([{ ...curated, "container-title": "Fen Letters" }]);

  await chooseFromMenu(panel, "More for this source", "Version history");
  await expect(dialog.getByRole("option")).toHaveCount(2);
  await button(dialog, "Restore 1 field").click();
  await expect.poll(item).toMatchObject([curated]);
});

for (const parameter of ["id", "n"]) {
  test(`stories at ?${parameter}=1 and ?${parameter}=2 with one canonical link keep their own highlights`, async ({ app, web }) => {
    const titles = ["Floods close the road", "Council backs new gates"];
    for (const [number, title] of titles.entries()) {
      const html = `<!doctype html><title>${title}</title><link rel="canonical" href="/story"><h1>${title}</h1><p>${QUOTE}</p>`;
      await highlight(await app.visit(web.page(`https://fen.example/story?${parameter}=${number + 1}`, html)), QUOTE);
      await expect.poll(async () => (await app.data("note")).filter((note) => note.source)).toHaveLength(number + 1);
    }
    const sources = await app.records("source");
    expect(sources.map(({ data }) => data.item.title)).toEqual(titles);
    expect((await app.data("note")).map((note) => note.source)).toEqual(sources.map(({ id }) => id));
  });
}

test("no signature or session id is stored, and the highlight outlasts them", async ({ app, web }) => {
  const url = web.page("https://fen.example/report", `<!doctype html><title>Tidal report</title><p>${QUOTE}</p>`);
  await highlight(await app.visit(`${url};jsessionid=SECRET1?id=7&Expires=1&Signature=SECRET1234567890`), QUOTE);
  await expect.poll(() => app.data("note")).toMatchObject([{ url: `${url}?id=7`, source: expect.any(String) }]);
  expect(await app.backUp()).not.toContain("SECRET");
  await painted(await app.visit(`${url}?id=7&Expires=2&Signature=ANOTHER234567890`)).toEqual([QUOTE]);
});

test("reading is recorded only for the tab's own source, and never in incognito", async ({ app }) => {
  const [own, other] = await app.addSources(article("Tidal gates", "Okoro", 2020, { URL: EEL_URL }), article("Salt marshes", "Wen", 2020));
  const ask = (request, incognito = false) => app.send("core", "FromPage", { tab: { id: 7, incognito }, url: EEL_URL, request: { Reader: request } });
  const reports = (source) => [{ Scrolled: { source, percent: 50, anchor: "Eels" } }, { Read: { source, started: 1, millis: 60_000 } }];
  const recorded = async () => [(await app.data("source")).filter((source) => source.progress).length, (await app.data("reading-session")).length];
  await ask("State");
  for (const report of reports(other.id)) await expect(ask(report)).rejects.toThrow("has not shown that source");
  for (const report of reports(own.id)) await ask(report, true);
  expect(await recorded()).toEqual([0, 0]);
  for (const report of reports(own.id)) await ask(report);
  expect(await recorded()).toEqual([1, 1]);
  expect((await app.records("source"))[0].changed).toBe(own.changed);
});
