import { EEL_URL, WIDE, article, button, chooseFromMenu, downloaded, expect, test } from "../support/index.js";

const MARKUP = `"'><img class=planted src=x onerror=alert(1)><script class=planted>alert(1)</script>`;

test("markup in every field stays text on every screen and in exported HTML", async ({ app, web }) => {
  const attribute = MARKUP.replaceAll('"', "&quot;");
  await app.visit(web.page(EEL_URL, `<meta name="citation_title" content="${attribute}"><meta name="citation_author" content="${attribute}">`));
  const item = article(MARKUP, MARKUP, 2020, { "container-title": MARKUP, abstract: MARKUP, URL: "javascript:alert(1)", DOI: MARKUP });
  const [source] = await app.addSources({ item, key: "k", tags: [MARKUP], collections: [await app.put("collection", { name: MARKUP })] });
  const body = `${MARKUP} [@k, ${MARKUP}] [[${MARKUP}]] [link](javascript:alert(1)) $${MARKUP}$\n\n${MARKUP}`;
  await app.put("note", { title: MARKUP, body, source: source.id, url: EEL_URL, highlight: { exact: MARKUP } }, "n");
  await app.put("article", { markdown: body }, source.id);
  await app.put("project", { name: MARKUP, chapters: ["n"] }, "p");
  await app.put("standup", { date: "2026-01-05", second: { text: `[${MARKUP}](https://x.example/"><img)` } }, "2026-01-05/standup");

  const planted = (page) => page.locator('.planted, [href^="javascript:"], [onerror]');
  let page;
  for (const route of ["page.html", `library.html?id=${source.id}`, `cite.html?part=works`, "writing.html?project=p", "standup.html?part=history", "notes.html?id=n"]) {
    page = await app.open(route, WIDE);
    await expect(page.getByText("onerror=alert(1)").filter({ visible: true }).first(), route).toBeVisible();
    await page.waitForLoadState("networkidle");
    await expect(planted(page), route).toHaveCount(0);
  }
  await expect(page.locator(".bibliography")).toContainText("<script class=planted>");
  await expect(planted(page)).toHaveCount(0);

  await chooseFromMenu(page, "More for this note", "Export");
  const exported = await app.context.newPage();
  await exported.setContent((await downloaded(page, () => button(page, /^Web page/).click())).text);
  await expect(exported.locator(".bibliography")).toContainText("<script class=planted>");
  await expect(planted(exported)).toHaveCount(0);
});
