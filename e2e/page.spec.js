import { focus, hasDesktop, isPanelOpen, ON_DESKTOP, press, sidePanel, type } from "./support/desktop.js";
import { article, button, chooseFromMenu, EEL_PAGE, EEL_URL, expect, expectAccessible, ID, test } from "./support/index.js";
import { clickOn, drag, frameOpenedBy, highlight, painted, select, toolbar } from "./support/reading.js";

const QUOTE = "Glass eels wait for slack water.";
const html = (body, title = "Field notes") => `<!doctype html><html lang="en"><title>${title}</title><body>${body}</body></html>`;
const filler = (count, name = "Survey") =>
  Array.from({ length: count }, (_, index) => `<p id="${name}-${index}">${name} ${index} counted ${(index * 7919) % 1000} eels at gate ${index % 13} during week ${index % 52} of the spring run.</p>`).join("");
const setBody = (page, body) => page.evaluate((body) => (document.body.innerHTML = body), body);
const edgeButton = (page) => button(page, /Saved in Sidenote/);
const tabs = (app) => app.evaluate(() => chrome.tabs.query({ url: "https://*/*" }));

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
    await page.keyboard.press("Escape");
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
  });
});

test.describe("reading", () => {
  const LAYOUTS = { "the window": (text) => text, "a box": (text) => `<div style="height: 90vh; overflow: auto">${text}</div>` };
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    test(`resumes at the same words where ${name} scrolls`, async ({ app, web }) => {
      const url = web.page("https://fen.example/long", html(layout(filler(200))), {});
      await app.addSources(article("A long survey", "Okoro", 2021, { URL: url }));
      const page = await app.visit(url);
      await expect(edgeButton(page)).toBeVisible();
      await page.mouse.move(300, 300);
      await page.mouse.wheel(0, 3000);
      await expect.poll(async () => (await app.data("source"))[0].progress?.percent).toBeGreaterThan(40);
      const [, place] = (await app.data("source"))[0].progress.anchor.match(/Survey (\d+)/);
      await page.close();

      web.page(url, html(layout(filler(150, "Preface") + filler(200))), {});
      const library = await app.open("library.html");
      const [resumed] = await Promise.all([app.context.waitForEvent("page"), button(library, /^Resume/).click()]);
      await expect(resumed.locator(`#Survey-${place}`)).toBeInViewport({ timeout: 15_000 });
    });
  }

  test("leaves a user who has scrolled alone, and logs ten seconds but not a glance", async ({ app, web }) => {
    const url = web.page("https://fen.example/late", html(filler(100, "Preface")));
    const progress = { percent: 1, anchor: "These words arrive well after the rest of the page", at: 1 };
    const [{ id }] = await app.addSources({ item: article("A late survey", "Okoro", 2021, { URL: url }), progress });
    const glance = await app.visit(url);
    await expect(edgeButton(glance)).toBeVisible();
    await glance.goto("about:blank");

    const library = await app.open(`library.html?id=${id}`);
    const [page] = await Promise.all([app.context.waitForEvent("page"), button(library, "Open").click()]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await page.mouse.wheel(0, 100);
    await page.evaluate((words) => document.body.append(words), progress.anchor);
    await expect.poll(() => app.data("reading-session"), { timeout: 20_000 }).toMatchObject([{ source: id }]);
    expect(await page.evaluate(() => scrollY)).toBeLessThan(300);
    await library.bringToFront();
    await button(library, "Reading").click();
    await expect(library.getByText(/\d+ s in 1 session/)).toBeVisible();
    await expect(library.getByRole("list", { name: "Reading time a day" }).getByRole("listitem")).toHaveCount(7);
    await expectAccessible(library);
  });
});

test("a source is cited by keyboard in Overleaf, Google Docs and anywhere", async ({ app, web }) => {
  await app.addSources({ item: article("Eel passage", "Okoro", 2021), key: "okoro2021" }, article("Salt marsh", "Möller", 2019));
  async function cite(url, open) {
    const page = await app.visit(web.page(url, html('<textarea aria-label="Editor"></textarea>')));
    await page.getByRole("textbox").click();
    const frame = await frameOpenedBy(page, () => open(page));
    await expect(frame.getByRole("combobox")).toBeFocused();
    await page.keyboard.type("eel");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("status")).toContainText("Citation copied", { timeout: 15_000 });
    await page.keyboard.type("back");
    await expect(page.getByRole("textbox")).toHaveValue("back");
    return app.clipboard();
  }
  const byButton = (page) => button(page, /^Cite a source/).click();
  expect((await cite("https://www.overleaf.com/project/1", byButton)).text).toBe("\\cite{okoro2021}");
  expect((await cite("https://docs.google.com/document/d/1/edit", byButton)).html).toContain("<i>Fen Letters</i>");
  expect((await cite("https://mail.example/", (page) => app.command("cite-here", page))).text).toContain("Okoro, B. (2021)");

  const overleaf = app.context.pages().find((page) => page.url().includes("overleaf"));
  await overleaf.bringToFront();
  const frame = await frameOpenedBy(overleaf, () => byButton(overleaf));
  await expect(frame.getByRole("option")).toHaveCount(2);
  await button(frame, "BibTeX").click();
  await frame.getByRole("option", { name: /Salt marsh/ }).click();
  await expect.poll(async () => (await app.clipboard()).text).toMatch(/^@article[^]*Salt marsh/);
  await (await app.open("settings.html")).getByLabel("Show a Cite button").uncheck();
  await expect(button(overleaf, /^Cite a source/)).toBeHidden();
});

test("zoom is remembered for a site or a page, and listed in Settings", async ({ app, web }) => {
  const zoomOf = (page) =>
    expect.poll(() => app.evaluate(async (url) => Math.round(100 * (await chrome.tabs.getZoom((await chrome.tabs.query({ url }))[0].id))), page.url()));
  const [one, two] = ["one", "two"].map((name) => web.page(`https://fen.example/${name}`, html(name)));
  const page = await app.visit(one);
  const panel = await app.open("page.html");
  await button(panel, "Zoom in").click();
  await zoomOf(page).toBe(110);
  await panel.getByLabel("Zoom this page only").check();
  await expect.poll(() => app.data("settings")).toMatchObject([{ pages: { "fen.example/one": 110 } }]);
  await panel.getByLabel("Zoom level").selectOption("200");
  await zoomOf(page).toBe(200);
  await page.goto(two);
  await zoomOf(page).toBe(110);
  await page.goto(one);
  await zoomOf(page).toBe(200);
  await app.command("zoom-out", page);
  await zoomOf(page).toBe(175);
  await app.command("zoom-reset", page);
  await zoomOf(page).toBe(110);
  expect(await app.backUp()).toMatch(/"fen.example":\s*110/);
  await button(await app.open("settings.html"), "Forget the zoom of fen.example").click();
  await zoomOf(page).toBe(100);
});

test("tabs are searched, arranged, saved as a collection and reopened as a group", async ({ app, web }) => {
  await app.addSources(article("Alpha", "Okoro", 2021, { URL: "https://fen.example/Alpha" }));
  for (const name of ["Alpha", "Beta", "Gamma", "Beta"]) await app.visit(web.page(`https://fen.example/${name}`, html(filler(5), name)));
  const panel = await app.open("tabs.html");
  const row = (name) => panel.locator(".tab-row").filter({ hasText: name });
  const name = (text) => panel.getByLabel("Name").fill(text).then(() => panel.keyboard.press("Enter"));
  await expect(row("Alpha").getByText("Saved")).toBeVisible();
  await expect(row("Gamma").getByText("Saved")).toBeHidden();
  await button(panel, /^Close duplicates/).click();
  await expect(row("Beta")).toHaveCount(1);
  await chooseFromMenu(row("Gamma"), "More for this tab", "Move up");
  await row("Alpha").dragTo(row("Beta"));
  await expect.poll(async () => (await tabs(app)).map((tab) => tab.title)).toEqual(["Gamma", "Beta", "Alpha"]);
  for (const [action, state] of [["Mute", "Muted"], ["Pin", "Pinned"]]) {
    await chooseFromMenu(row("Gamma"), "More for this tab", action);
    await expect(row("Gamma")).toContainText(state);
  }
  await panel.getByRole("searchbox").fill("fen.example/ bet");
  await expect(panel.locator(".tab-row")).toHaveCount(1);
  await chooseFromMenu(panel, "More for this window", "Group the tabs shown");
  await name("Eels");
  await panel.getByRole("searchbox").fill("");
  await chooseFromMenu(row("Alpha"), "More for this tab", "Add to “Eels”");
  await expect(panel.locator(".tab-group .tab-row")).toHaveCount(2);
  await expectAccessible(panel);

  await chooseFromMenu(panel, "More for this group", "Save as a collection");
  await name("Thesis");
  await expect(panel.getByText("Saved 2 tabs to “Thesis”")).toBeVisible({ timeout: 15_000 });
  await chooseFromMenu(panel, "More for this group", "Close the group");
  await expect(row("Beta")).toHaveCount(0);
  await chooseFromMenu(panel, "Open a collection", "Thesis");
  await expect(panel.locator(".tab-group").filter({ hasText: "Thesis" }).locator(".tab-row")).toHaveCount(2);
  await button(row("Gamma"), /^Gamma/).click();
  await expect.poll(async () => (await tabs(app)).find((tab) => tab.active)?.title).toBe("Gamma");
});

test("a tab is suspended, saved while it sleeps, closed and brought back", async ({ app, web }) => {
  const url = web.page("https://fen.example/asleep", html(filler(5), "Asleep"));
  await app.visit(url);
  const panel = await app.open("tabs.html");
  const row = panel.locator(".tab-row").filter({ hasText: "Asleep" });
  await button(row, "Close tab").click();
  await expect(row).toHaveCount(0);
  await button(panel, "Undo").click();
  await chooseFromMenu(row, "More for this tab", "Suspend");
  await expect(row).toContainText("Suspended");
  await chooseFromMenu(panel, "More for this window", "Save as a collection");
  await panel.getByLabel("Name").fill("Later");
  await panel.keyboard.press("Enter");
  await expect.poll(() => app.data("source")).toMatchObject([{ item: { title: "Asleep", URL: url }, collections: [expect.any(String)] }]);
});

test("a tab that was open before an update works without a reload", async ({ app, web }) => {
  const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
  await highlight(page, QUOTE);
  await expect(edgeButton(page)).toBeVisible();
  const old = await edgeButton(page).elementHandle();
  const extensions = await app.visit("chrome://extensions");
  await extensions.evaluate(async (id) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.reload(id);
  }, ID);
  await expect.poll(() => old.evaluate((button) => button.isConnected), { timeout: 15_000 }).toBe(false);
  await highlight(page, "Tidal gates close", "blue");
  await painted(page, "blue").toEqual(["Tidal gates close"]);
  await painted(page).toEqual([QUOTE]);
  await expect(edgeButton(page)).toHaveCount(1);
});

test.describe("with real keys", () => {
  test.skip(!hasDesktop, "needs a desktop");
  test.use({ launch: ON_DESKTOP });

  test("Alt+B toggles the panel, the edge button opens it, and Alt+N notes the selection", async ({ app, web }) => {
    const page = await app.visit(web.page(EEL_URL, EEL_PAGE));
    await app.addSources(article("Eel passage", "Okoro", 2021, { URL: EEL_URL }));
    await isPanelOpen(app);
    await focus(page);
    await edgeButton(page).click();
    await sidePanel(app);
    for (const isOpen of [false, true]) {
      await focus(page);
      press("alt+b");
      await expect.poll(() => isPanelOpen(app)).toBe(isOpen);
    }
    await sidePanel(app);
    await focus(page);
    await select(page, QUOTE);
    press("alt+n");
    await painted(page).toEqual([QUOTE]);
    type("Why?");
    await expect.poll(() => app.data("note")).toMatchObject([{ body: "Why?", highlight: { exact: QUOTE } }]);
    press("Escape");
    await painted(page).toEqual([]);

    await focus(page);
    await select(page, QUOTE);
    press("alt+n");
    await painted(page).toEqual([QUOTE]);
    type("Kept");
    press("ctrl+Return");
    await expect((await sidePanel(app)).getByLabel("Note", { exact: true })).toHaveValue("");
    expect(await app.data("note")).toMatchObject([{ body: "Kept", highlight: { exact: QUOTE } }]);
  });
});
