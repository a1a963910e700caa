import { button, EEL_PAGE, EEL_URL, expect, expectAccessible, test } from "../support/index.js";
import { clickOn, drag, frameOpenedBy, highlight, painted, select, toolbar } from "../support/reading.js";
import { QUOTE, html, filler, setBody, edgeButton } from "./samples.js";

test.describe("highlights", () => {
  test("are painted without touching the page, save the source, and come back", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    const before = await page.evaluate(() => document.documentElement.outerHTML);
    expect(before).not.toContain("sidenote");
    await highlight(page, QUOTE, "green");
    await painted(page, "green").toEqual([QUOTE]);
    await expect(edgeButton(page)).toBeVisible();
    expect((await page.evaluate(() => document.documentElement.outerHTML)).replaceAll("<sidenote-layer></sidenote-layer>", "")).toBe(before);
    const [source] = await app.records("source");
    await expect.poll(() => app.data("note")).toMatchObject([{ source: source.id, highlight: { exact: QUOTE, color: "green" } }]);

    await app.stopWorker();
    await page.reload();
    await painted(page, "green").toEqual([QUOTE]);

    await select(page, "Tidal gates close");
    await button(toolbar(page), "Highlight in pink").evaluate((swatch) => swatch.click());
    await button(toolbar(page), "Copy").click();
    await expect(page.getByRole("status")).toHaveText("Text copied");
    expect((await app.clipboard()).text).toBe("Tidal gates close");
    expect(await app.data("note")).toHaveLength(1);
  });

  test("take a note that can be cancelled, saved, edited and deleted", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    async function opened(open) {
      const frame = await frameOpenedBy(page, open);
      await expect(frame.getByRole("textbox")).toBeFocused();
      await expect(frame.locator("blockquote")).toHaveText(QUOTE);
      return frame;
    }
    const start = () => select(page, QUOTE).then(() => button(toolbar(page), "Note").click());
    await opened(start);
    await painted(page).toEqual([QUOTE]);
    await page.keyboard.press("Escape");
    await painted(page).toEqual([]);
    expect([await app.data("note"), await app.data("source")]).toEqual([[], []]);

    let frame = await opened(start);
    await page.keyboard.type("Compare with 2019");
    await frame.getByRole("radio", { name: "blue" }).check();
    await page.keyboard.press("Control+Enter");
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "Compare with 2019", source: expect.any(String) }]);
    await painted(page, "blue").toEqual([QUOTE]);

    frame = await opened(() => clickOn(page, QUOTE));
    await frame.getByRole("textbox").fill("A slip");
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "A slip" }]);
    await button(frame, "Cancel").click();
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "Compare with 2019" }]);

    frame = await opened(() => clickOn(page, QUOTE));
    await button(frame, "Delete").click();
    await painted(page, "blue").toEqual([]);
  });

  test("follow late text, edits and in-app navigation, and are listed in page order", async ({ app, web }) => {
    const url = web.page("https://app.example/one", html("<p>Loading</p>"));
    const put = (highlight, body = "") => app.put("note", { url, body, highlight });
    await put({ exact: "Senior welder", prefix: "Wanted: ", suffix: "\n", color: "pink" }, "Ask Bola");
    await put({ exact: "wade only at low tdie", prefix: "Always ", suffix: " near the gate" });
    const page = await app.visit(url);
    const text = "<p>Always wade only at low <em>tide</em> near the gate.</p><p>Wanted: Senior welder</p><p>Give to the senior welfare fund.</p>";
    await page.waitForTimeout(1000);
    await setBody(page, filler(80) + text);
    await painted(page).toEqual(["wade only at low tide"]);
    await painted(page, "pink").toEqual(["Senior welder"]);

    await page.evaluate(() => history.pushState(null, "", "/two"));
    await painted(page).toEqual([]);
    await page.evaluate(() => history.back());
    await painted(page).toEqual(["wade only at low tide"]);

    const panel = await app.open("page.html");
    await expect(panel.locator("blockquote")).toHaveText(["wade only at low tdie", "Senior welder"]);
    await setBody(page, filler(80) + text.replace("Senior welder", ""));
    await expect(panel.getByRole("listitem").filter({ hasText: "Not found on this page" })).toContainText("Ask Bola");
    await painted(page, "pink").toEqual([]);
    await expectAccessible(panel);
    await button(panel, "Copy all notes").click();
    expect((await app.clipboard()).text).toMatch(/> wade only[^]*> Senior welder[^]*Ask Bola/);
    await button(panel, "Only yellow").click();
    await expect(panel.locator("blockquote")).toHaveCount(1);
    await button(panel, "Show on the page").click();
    await expect(page.locator("em")).toBeInViewport();
  });

  test("are painted on text that arrives 3 s and 30 s after the page", async ({ app, web }) => {
    const url = web.page("https://app.example/slow", html("<p>Loading</p>"));
    const arrivals = [[3000, QUOTE], [27_000, "The flap stays open for an hour."]];
    for (const [, exact] of arrivals) await app.put("note", { url, highlight: { exact } });
    const page = await app.visit(url);
    for (const [wait, words] of arrivals) {
      await page.waitForTimeout(wait);
      await page.evaluate((words) => document.body.insertAdjacentHTML("beforeend", `<p>${words}</p>`), words);
      await painted(page).toContain(words);
    }
  });

  test("do not wait for a page's images", async ({ app, web }) => {
    web.route("https://fen.example/stuck.png", () => new Promise(() => {}));
    const url = web.page("https://fen.example/figure", html(`<img alt="" src="/stuck.png"><p>${QUOTE}</p>`), {});
    await app.put("note", { url, highlight: { exact: QUOTE } });
    const page = await app.context.newPage();
    for (const load of [(options) => page.goto(url, options), (options) => page.reload(options)]) {
      await load({ waitUntil: "domcontentloaded" });
      await painted(page).toEqual([QUOTE]);
    }
  });

  test("leave a framework free to change and remove the text nodes it holds", async ({ app, web }) => {
    const page = await app.visit(web.page("https://app.example/live", html(`<p id="live">Note that ${QUOTE} Always.</p>`)));
    // As React does: it keeps each text node, and throws if one has been split or wrapped.
    const node = await page.evaluateHandle(() => document.getElementById("live").firstChild);
    await highlight(page, QUOTE);
    await painted(page).toEqual([QUOTE]);
    await node.evaluate((node, words) => (node.nodeValue = `Note again that ${words} Always.`), QUOTE);
    await painted(page).toEqual([QUOTE]);
    await node.evaluate((node) => void document.getElementById("live").removeChild(node));
    await painted(page).toEqual([]);
    expect(await page.evaluate(() => document.body.innerHTML)).toBe('<p id="live"></p>');
  });

  test("cross elements, and stay on their words in a scrolling box", async ({ app, web }) => {
    const body = `<div id="box" style="height: 200px; overflow: auto">${filler(20)}<p>Glass <b>eels</b> wait.</p><p>Gates <i>close</i> early.</p>${filler(20, "Later")}</div>`;
    const page = await app.visit(web.page("https://fen.example/box", html(body), {}));
    await page.locator("i").evaluate((last) => last.scrollIntoView({ block: "center" }));
    const [from, to] = [await page.locator("b").boundingBox(), await page.locator("i").boundingBox()];
    await drag(page, [from.x + 1, from.y + 8], [to.x + to.width - 1, to.y + 8]);
    await button(toolbar(page), "Highlight in purple").click();
    await painted(page, "purple").toEqual(["eels wait.Gates close"]);
    await page.reload();
    await painted(page, "purple").toEqual(["eels wait.Gates close"]);
    await page.locator("#box").evaluate((box) => box.scrollBy(0, 40));
    const frame = await frameOpenedBy(page, () => clickOn(page, "Gates"));
    await expect(frame.locator("blockquote")).toHaveText("eels wait. Gates close");
  });

  test("are sorted into found and missing on a megabyte of text", async ({ app, web }) => {
    const url = web.page("https://fen.example/book", html(`${filler(15_000)}<p>${QUOTE}</p>`));
    const quotes = [...Array.from({ length: 200 }, (_, index) => `Otter ${index} left no tracks beside the weir.`), QUOTE];
    const edits = quotes.map((exact, index) => ({ kind: "note", id: `note-${index}`, change: { Put: { base: null, data: { url, highlight: { exact } }, stamp: null } } }));
    await app.send("core", "Write", { edits });
    await painted(await app.visit(url)).toEqual([QUOTE]);
    await expect((await app.open("page.html")).getByText("Not found on this page")).toHaveCount(200, { timeout: 60_000 });
  });

  const POLICIES = [
    ["Trusted Types", { "content-security-policy": "default-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'" }, false],
    ["cross-origin isolation", { "cross-origin-embedder-policy": "require-corp", "cross-origin-opener-policy": "same-origin" }, true],
    ["a sandbox", { "content-security-policy": "sandbox" }, true],
  ];
  for (const [name, headers, hasWindow] of POLICIES) {
    test(`take a note under ${name}`, async ({ app, web }) => {
      const page = await app.visit(web.page(EEL_URL, EEL_PAGE, headers));
      // Playwright's dragging needs the page's timers, which a sandbox stops.
      await page.locator("#quote").click({ clickCount: 3 });
      await button(toolbar(page), "Note").click();
      const isForm = (frame) => frame.url().includes(hasWindow ? "/frame.html?tab=" : "/frame.html#");
      const form = () => app.context.pages().flatMap((one) => one.frames()).find(isForm);
      await expect.poll(form).toBeTruthy();
      await form().getByRole("textbox").fill("Kept");
      if (hasWindow) await expectAccessible(form().page());
      await button(form(), "Save").click();
      await expect.poll(form).toBeUndefined();
      await expect.poll(() => app.data("note")).toMatchObject([{ body: "Kept", source: expect.any(String) }]);
      await painted(page).toEqual([QUOTE]);
    });
  }

  test("and links keep to the chosen one of three equal sentences", async ({ app, web }) => {
    const body = ["a", "b", "c"].map((id) => `${filler(60, id)}<p id="${id}">🐟🐟 Part ${id}. ${QUOTE}</p>`).join("");
    const url = web.page("https://fen.example/thrice", html(body));
    const page = await app.visit(url);
    await select(page, QUOTE, 1);
    await button(toolbar(page), "Link to this passage").click();
    await expect(page.getByRole("status")).toHaveText("Link copied");
    await expect((await app.visit((await app.clipboard()).text)).locator("#b")).toBeInViewport();

    await page.reload();
    await highlight(page, QUOTE, "yellow", 1);
    await painted(page).toEqual([QUOTE]);
    web.page(url, html(filler(60, "New") + body));
    await page.reload();
    await painted(page).toEqual([QUOTE]);
    expect(await page.evaluate(() => [...CSS.highlights.get("sidenote-yellow")][0].startContainer.parentElement.id)).toBe("b");
  });

  test("have a toolbar that keeps out of editors, works by keyboard and can be switched off", async ({ app, web }) => {
    const page = await app.visit(web.page("https://fen.example/edit", html(`<p>${QUOTE}</p><div contenteditable>My own draft</div>`)));
    await select(page, "Glass eels");
    await expect(toolbar(page)).toBeVisible();
    for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await painted(page, "green").toEqual(["Glass eels"]);
    await select(page, "own draft");
    await page.waitForTimeout(200);
    await expect(toolbar(page)).toBeHidden();

    await select(page, "slack water");
    await button(page, "Switch this toolbar off").click();
    await button(page, "Hide on this site").click();
    await expect(page.getByRole("status")).toContainText("toolbar is off");
    await page.reload();
    await painted(page, "green").toEqual(["Glass eels"]);
    await select(page, "slack water");
    await page.waitForTimeout(200);
    await expect(toolbar(page)).toBeHidden();
    await button(await app.open("settings.html"), "Show the toolbar on fen.example").click();
    await expect(async () => {
      await page.mouse.click(600, 500);
      await select(page, "slack water");
      await expect(toolbar(page)).toBeVisible({ timeout: 1000 });
    }).toPass();

    await button(page, "Switch this toolbar off").click();
    await button(page, "Hide everywhere").click();
    await expect(page.getByRole("status")).toContainText("toolbar is off");
    const elsewhere = await app.visit(web.page("https://marsh.example/", html(`<p>${QUOTE}</p>`)));
    await select(elsewhere, "slack water");
    await elsewhere.waitForTimeout(500);
    await expect(toolbar(elsewhere)).toBeHidden();
  });
});
