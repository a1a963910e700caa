import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { EEL_PAGE, EEL_URL, WIDE, article, button, chooseFromMenu, downloaded, expect, test } from "./support/index.js";

const area = (page, name = "Note") => page.getByRole("textbox", { name, exact: true });
const preview = (page) => page.getByRole("region", { name: "Preview" });
const saved = (page) => expect(page.getByText("Saved", { exact: true })).toBeVisible();

async function openNote(app, note, viewport = WIDE) {
  const page = await app.open(`notes.html?id=${await app.put("note", note)}`, viewport);
  await area(page).focus();
  return page;
}

function unzipped({ name, bytes }, part) {
  const file = test.info().outputPath(name);
  fs.writeFileSync(file, bytes);
  return execFileSync("unzip", ["-p", file, part]).toString();
}

async function exported(page, open, format) {
  await open();
  return downloaded(page, () => page.getByRole("dialog").getByText(format, { exact: true }).click());
}

test.describe("the editor", () => {
  test("formats by button and key, continues lists, and undoes it all", async ({ app }) => {
    const page = await openNote(app, { body: "" });
    await page.keyboard.type("eels");
    await page.keyboard.press("Control+a");
    await button(page, /^Bold/).click();
    await expect(area(page)).toHaveValue("**eels**");
    await page.keyboard.press("Control+z");
    await expect(area(page)).toHaveValue("eels");
    await page.keyboard.press("Control+Shift+9");
    await page.keyboard.type("\ntides\n\n");

    const cdp = await app.context.newCDPSession(page);
    await cdp.send("Input.imeSetComposition", { text: "うなぎ", selectionStart: 3, selectionEnd: 3 });
    await saved(page);
    await cdp.send("Input.insertText", { text: "鰻丼" });
    await expect(area(page)).toHaveValue("- [ ] eels\n- [ ] tides\n\n鰻丼");
    await expect(page.getByText("4 words · 11 characters")).toBeVisible();

    await preview(page).getByRole("checkbox", { name: "tides" }).click();
    await expect.poll(() => app.data("note")).toEqual([{ body: "- [ ] eels\n- [x] tides\n\n鰻丼" }]);
  });

  test("turns pasted HTML into Markdown", async ({ app }) => {
    const page = await openNote(app, { body: "" });
    await page.evaluate(() => globalThis.sidenote.copy("plain", '<h2>Tides</h2><p><em>Ebb</em> and <a href="https://x.example/">flood</a></p>'));
    await page.keyboard.press("Control+v");
    await expect(area(page)).toHaveValue("## Tides\n\n*Ebb* and [flood](https://x.example/)");
  });

  test("previews safely, and loads an image only when asked", async ({ app, web }) => {
    const page = await openNote(app, { body: "|a|\n|-|\n|1|\n\n$x^2$ <img src=x onerror=alert(1)>[^n]\n\n![Gate](https://pictures.example/a.png)\n\n[^n]: Small print" });
    await expect(preview(page).getByRole("cell")).toHaveText("1");
    await expect(preview(page).locator("math msup")).toBeVisible();
    await expect(preview(page).getByRole("list", { name: "Footnotes" })).toHaveText("Small print");
    await expect(preview(page).locator("img")).toHaveCount(0);
    const fetches = () => web.requests.filter((request) => request.url.host === "pictures.example").length;
    expect(fetches()).toBe(0);
    await button(page, "Load image from pictures.example").click();
    await expect.poll(fetches).toBe(1);
  });

  test("restores an earlier version", async ({ app }) => {
    const page = await openNote(app, { body: "A paragraph that took all morning." });
    await area(page).fill("x");
    await chooseFromMenu(page, "More for this note", "Version history");
    await button(page, "Restore this version").click();
    await expect(area(page)).toHaveValue("A paragraph that took all morning.");
  });

  test("links notes both ways, and follows a change of title", async ({ app }) => {
    await app.put("note", { title: "Tidal gates", body: "Flaps" }, "gates");
    const page = await openNote(app, { title: "Plan", body: "" });
    await page.keyboard.type("See [[tid");
    await expect(page.getByRole("option")).toHaveText([/Tidal gates/]);
    await page.keyboard.press("Enter");
    await preview(page).getByRole("link", { name: "Tidal gates" }).click();
    await expect(page.getByRole("list", { name: "Linked from" })).toHaveText("Plan");
    await page.getByLabel("Title").fill("Sluices");
    await page.keyboard.press("Tab");
    await expect.poll(() => app.data("note")).toContainEqual({ title: "Plan", body: "See [[Sluices]]" });
  });
});

test("the list pins, filters, starts the next note and clears", async ({ app, web }) => {
  await app.put("note", { body: "Pinned first", pinned: true, url: "https://fen-letters.example/other" });
  await app.put("note", { body: "Elsewhere" });
  await app.visit(web.page(EEL_URL, EEL_PAGE));
  const page = await app.open("notes.html", WIDE);
  const titles = page.locator(".row-link strong");
  await button(page, "New").click();
  await area(page).fill("On this page");
  await page.keyboard.press("Control+Enter");
  await expect(area(page)).toHaveValue("");
  await expect(area(page)).toBeFocused();
  await expect(titles).toHaveText(["Pinned first", "On this page", "Elsewhere"]);
  await button(page, "This page").click();
  await expect(titles).toHaveText(["On this page"]);
  await button(page, "This site").click();
  await expect(titles).toHaveText(["Pinned first", "On this page"]);

  await titles.first().click();
  await chooseFromMenu(page, "More for this note", "Copy");
  await expect(page.getByText("Note copied")).toBeVisible();
  expect((await app.clipboard()).text).toBe("Pinned first");
  await chooseFromMenu(page, "More for notes", "Clear all");
  await button(page, "Move to the trash").click();
  await expect.poll(() => app.data("note")).toEqual([{ body: "Elsewhere" }]);
  await button(page, "Undo").click();
  await expect(titles).toHaveCount(2);
});

test.describe("citations", () => {
  test("@ cites, the preview formats, and an unknown key is flagged", async ({ app }) => {
    await app.addSources({ item: article("Eel passage", "Okoro", 2020), key: "eel" }, { item: article("Tidal gates", "Okoro", 2020), key: "gates" });
    const page = await openNote(app, { body: "" });
    await page.keyboard.type("@eel pas");
    await expect(page.getByRole("option").first()).toContainText("Eel passage");
    await page.keyboard.press("Shift+Enter");
    await page.keyboard.type(" agrees @tidal");
    await expect(page.getByRole("option")).toHaveText([/Tidal gates/]);
    await page.keyboard.press("Enter");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type(", p. 4");
    await page.keyboard.press("End");
    await page.keyboard.type(". [@nobody]");
    await expect(area(page)).toHaveValue("@eel agrees [@gates, p. 4]. [@nobody]");
    await expect(preview(page)).toContainText("Okoro (2020a) agrees (Okoro, 2020b, p. 4).");
    await expect(preview(page).locator(".bibliography p")).toHaveText([/^Okoro, B\. \(2020a\)\. Eel passage/, /2020b/]);
    await expect(page.getByText("Not in the library: @nobody")).toBeVisible();
  });

  test("a footnote style makes footnotes", async ({ app }) => {
    await app.addSources({ item: article("Eel passage", "Okoro", 2020), key: "eel" });
    const page = await openNote(app, { body: "One [@eel]. Two [@eel, p. 4].", style: "chicago-notes-bibliography" });
    await expect(preview(page).locator("p").first()).toHaveText("One.1 Two.2");
    await expect(preview(page).locator(".footnotes li")).toHaveText([/^Bola Okoro, “Eel Passage,”/, /^Okoro, .*4\.$/]);
  });

  test("a saved quotation is dragged in, and a source inserted by keyboard", async ({ app }) => {
    const [source] = await app.addSources({ item: article("Eel passage", "Okoro", 2020), key: "eel" });
    await app.put("note", { body: "", source: source.id, url: EEL_URL, highlight: { exact: "Glass eels wait." } });
    const page = await openNote(app, { body: "Before" }, { width: 360, height: 720 });
    await page.keyboard.press("End");
    await button(page, "Insert a source or a quotation").click();
    await expect(page.getByRole("link", { name: /Eel passage/ })).toBeVisible();
    await page.keyboard.press("Enter");
    await expect(area(page)).toHaveValue("Before[@eel]");
    await button(page, "Quotations").click();
    await page.getByRole("link", { name: /Glass eels wait/ }).dragTo(area(page));
    await expect(area(page)).toHaveValue(`Before[@eel]\n\n> Glass eels wait. [@eel] [↗](${EEL_URL}#:~:text=Glass%20eels%20wait.)\n\n`);
  });

  test("text dragged from the page arrives cited, and saves its source", async ({ app, web }) => {
    const tab = await app.visit(web.page(EEL_URL, EEL_PAGE));
    await tab.evaluate(() => getSelection().selectAllChildren(document.getElementById("quote")));
    const page = await openNote(app, { body: "" });
    const { x, y } = await area(page).boundingBox();
    const cdp = await app.context.newCDPSession(page);
    const data = { items: [{ mimeType: "text/plain", data: "Glass eels wait for slack water." }], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) await cdp.send("Input.dispatchDragEvent", { type, x: x + 40, y: y + 40, data });
    await expect(preview(page).getByRole("blockquote")).toContainText("Glass eels wait for slack water. (Ruiz Soler & Okoro, 2021)");
    await expect(preview(page).getByRole("link", { name: "Go to the passage" })).toHaveAttribute("href", /#:~:text=Glass%20eels/);
  });
});

test("a Cornell note captures the selection, reviews and prints", async ({ app, web }) => {
  const tab = await app.visit(web.page(EEL_URL, EEL_PAGE));
  await tab.evaluate(() => getSelection().selectAllChildren(document.getElementById("quote")));
  const page = await app.open("notes.html");
  await chooseFromMenu(page, "More for notes", "New Cornell note");
  await area(page, "Cues").fill("When do eels move?");
  await button(page, "Capture selection").click();
  await expect(page.getByRole("link", { name: "Eel passage at tidal gates" })).toBeVisible();
  await button(page, "Review").click();
  const review = page.getByRole("region", { name: "Review" });
  await expect(review.getByText("Glass eels wait")).toBeHidden();
  await review.getByText("When do eels move?").click();
  await expect(review.getByText("Glass eels wait")).toBeVisible();

  await page.emulateMedia({ media: "print" });
  const [cues, notes] = await Promise.all([".cues", ".body"].map((part) => page.locator(`${part} .markdown p`).boundingBox()));
  expect(cues.x + cues.width).toBeLessThan(notes.x);
});

test.describe("writing", () => {
  test("a project's chapters are reordered and exported as one Word document", async ({ app }) => {
    await app.addSources({ item: article("Eel passage", "Okoro", 2020), key: "eel" });
    await app.put("note", { title: "Results", body: "Passage tripled [@eel]." });
    const page = await app.open(`writing.html?project=${await app.put("project", { name: "Thesis", style: "chicago-notes-bibliography" })}`);
    await button(page, "Add a note").click();
    await button(page, /^Results/).click();
    await page.keyboard.press("Escape");
    await button(page, "New chapter").click();
    await page.keyboard.type("Introduction\n");
    const chapters = page.getByRole("list", { name: "Chapters" }).getByRole("link");
    await expect(chapters).toHaveText(["Results", "Introduction"]);
    await button(page, /^Move Results/).press("ArrowDown");
    await expect(chapters).toHaveText(["Introduction", "Results"]);
    await button(page, /^Move Results/).dragTo(chapters.first());
    await expect(chapters).toHaveText(["Results", "Introduction"]);
    await page.getByLabel("Word goal").first().fill("6");
    await page.getByLabel("Deadline").first().fill("2001-01-01");
    await expect(page.getByText(/days overdue/)).toBeVisible();
    await expect(page.getByText("50%")).toBeVisible();

    const docx = await exported(page, () => button(page, "Export").click(), "Word (.docx)");
    expect(docx.name).toBe("Thesis.docx");
    expect(unzipped(docx, "word/document.xml").replace(/<w:footnoteReference [^>]*>/, "†").replace(/<[^>]*>/g, "")).toMatch(/ThesisResultsPassage tripled\.†IntroductionBibliographyOkoro, Bola\./);
    expect(unzipped(docx, "word/footnotes.xml")).toContain("Bola Okoro");
  });

  test("words count towards the day and a session, which outlasts the browser", async ({ app }) => {
    let page = await app.open("writing.html");
    await page.getByLabel("Daily goal").fill("3");
    await page.getByLabel("Goal in words").fill("10");
    await button(page, "Start").click();
    await expect(page.getByRole("timer")).toBeVisible();
    const note = await openNote(app, { body: "Imported words do not count. " });
    await note.keyboard.press("End");
    await note.keyboard.type("These four words do");
    await saved(note);

    await app.restart();
    page = await app.open("writing.html");
    await expect(page.getByText("4 of 10 words")).toContainText("break in");
    await expect(page.locator(".figures p")).toHaveText(["4 words today", "1 day streak"]);
    const alarms = () => app.evaluate(async () => (await chrome.alarms.getAll()).map((alarm) => alarm.name));
    await expect.poll(alarms).toContain("core/PomodoroDue");
    await app.evaluate(() => chrome.alarms.create("core/PomodoroDue", { when: Date.now() }));
    await expect.poll(() => app.evaluate(() => chrome.notifications.getAll())).toHaveProperty(["writing.html"]);

    await button(page, "Pause").click();
    await expect.poll(alarms).not.toContain("core/PomodoroDue");
    await button(page, "Finish").click();
    await page.getByText("Earlier sessions").click();
    await expect(page.getByRole("listitem").filter({ hasText: "4 of 10 words" })).toBeVisible();
  });

  test("web editors count only where asked, and only where their text can be read", async ({ app, web }) => {
    // As in CodeMirror, the page shows only a part of this editor's text.
    const codemirror = `<div class="cm-content" contenteditable>.</div><script>const content = document.querySelector(".cm-content");
      content.cmView = { view: { state: { doc: { toString: () => "out of view " + content.textContent } } } };</script>`;
    const editor = await app.visit(web.page("https://write.example/", `<textarea>already here </textarea>${codemirror}`, {}));
    await editor.locator("textarea").pressSequentially("not yet ");
    const page = await app.open("writing.html");
    await button(page, "Count words on write.example").click();
    await expect(async () => {
      await editor.locator("textarea").pressSequentially("secret ");
      await expect(page.getByRole("list", { name: "Sites" })).toContainText("1 word today", { timeout: 3000 });
    }).toPass();
    await editor.locator(".cm-content").pressSequentially("two more");
    await expect(page.getByRole("list", { name: "Sites" })).toContainText("3 words today");
    expect(JSON.stringify(await app.request("records", "getAll"))).not.toContain("secret");

    await app.visit(web.page("https://docs.google.com/document/d/1/edit", '<div class="kix-appview-editor"><canvas></canvas></div>'));
    await page.bringToFront();
    await button(page, "Count words on docs.google.com").click();
    await expect(page.getByText("cannot be read whole")).toBeVisible();
  });
});

test.describe("files", () => {
  test("a note exports in every format", async ({ app }) => {
    await app.addSources({ item: article("Eel passage", "Okoro", 2020), key: "eel" });
    const page = await openNote(app, { title: "=1+1", body: "*So* [@eel]." });
    const as = (format) => exported(page, () => chooseFromMenu(page, "More for this note", "Export"), format);
    expect((await as("Markdown")).text).toBe("# =1+1\n\n*So* [@eel].\n");
    expect((await as("Plain text")).text).toContain("So (Okoro, 2020).\n\nReferences\n\nOkoro, B. (2020).");
    expect((await as("Web page")).text).toContain("<em>So</em>");
    expect((await as("CSV")).text).toContain("'=1+1");
    expect(JSON.parse((await as("JSON")).text).records[0].data.body).toBe("*So* [@eel].");
    const pandoc = await as("Markdown for Pandoc");
    expect(unzipped(pandoc, "references.bib")).toContain("@article{eel,");
    expect(unzipped(pandoc, "text.md")).toContain("csl: style.csl");
  });

  test("the Obsidian zip and loose files import, each note once", async ({ app }) => {
    const notes = [{ title: "A/B", body: "One", tags: ["x"] }, { title: "A/B", body: "Two", cornell: { cues: "?", summary: "!" } }];
    for (const [place, note] of notes.entries()) await app.put("note", note, `n${place}`);
    const page = await app.open("notes.html");
    const zip = await exported(page, () => chooseFromMenu(page, "More for notes", "Export all notes"), "Obsidian");
    expect(unzipped(zip, "AB 2.md")).toMatch(/^---\ntitle: "A\/B"\ntags: \["x"\]/);
    await app.send("core", "Write", { edits: ["Trash", "Purge"].map((change) => ({ kind: "note", id: "n1", change })) });

    const file = (name, buffer) => ({ name, buffer, mimeType: "application/octet-stream" });
    const files = [file(zip.name, zip.bytes), file("Café.txt", Buffer.from("Crème brûlée à la française", "latin1")), file("photo.png", Buffer.from("x"))];
    await page.locator("input[type=file]").setInputFiles(files);
    await expect(page.getByText("Imported 2 notes; 1 here already")).toBeVisible();
    await expect(page.getByRole("alert")).toContainText("photo.png is not a .md or .txt file");
    await page.locator("input[type=file]").setInputFiles(files);
    await expect(page.getByText("Imported 0 notes; 3 here already")).toBeVisible();
    expect(await app.data("note")).toEqual([{ title: "Café", body: "Crème brûlée à la française" }, ...notes]);
  });
});
