import { article, button, chooseFromMenu, downloaded, EEL_APA, EEL_PAGE, EEL_URL, expect, expectAccessible, test } from "./support/index.js";
import { citeprocEntries } from "./support/citeproc.js";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const citation = (page, name = "Bibliography entry") => region(page, name).locator("div.citation");

async function copied(app, page, copy) {
  await copy();
  await expect(page.getByText(/ copied$/)).toBeVisible();
  return app.clipboard();
}

async function openPicker(page) {
  await button(page, /^Citation style/).click();
  return page.getByRole("dialog", { name: "Citation style" });
}

async function citing(app, source) {
  const [record] = await app.addSources(source);
  return app.open(`cite.html?source=${record.id}`);
}

test.describe("Cite screen", () => {
  test("cites the open page in the text, in a footnote and in the list, and remembers the copy", async ({ app, web }) => {
    await app.visit(web.page(EEL_URL, EEL_PAGE));
    const page = await app.open("cite.html");
    await expect(citation(page)).toHaveText(EEL_APA);
    await page.getByPlaceholder("Page").fill("104-106");
    await expect(citation(page, "In-text citation")).toHaveText("(Ruiz Soler & Okoro, 2021, pp. 104–106)");
    await expect(citation(page, "Footnote")).toContainText("Ana Ruiz Soler and Bola Okoro, “Eel Passage at Tidal Gates,”");
    await button(page, "Narrative").click();
    await expect(citation(page, "In-text citation")).toHaveText("Ruiz Soler and Okoro (2021, pp. 104–106)");
    await expectAccessible(page);
    const { text } = await copied(app, page, () => button(region(page, "In-text citation"), "Copy").click());
    expect(text).toBe("Ruiz Soler and Okoro (2021, pp. 104–106)");

    await button(region(page, "Bibliography entry"), "Copy").click();
    await button(page, "History").click();
    const recent = page.getByRole("list", { name: "Recent citations" }).getByRole("listitem");
    await expect(recent).toHaveCount(2);
    await page.getByRole("searchbox").fill("104 okoro");
    await expect(recent).toHaveText([/In-text citation/]);
    await button(page, "Clear").click();
    await expect(page.getByText("Nothing copied yet")).toBeVisible();
    await button(page, "Undo").click();
    await expect.poll(async () => (await app.data("copied-citation")).filter(Boolean).length).toBe(2);
  });

  test("two works of one author and year get suffixes, in the citation and in the list", async ({ app }) => {
    await app.addSources(article("Tides", "Okoro", 2020));
    const page = await citing(app, article("Do eels sleep?", "Okoro", 2020));
    await page.getByRole("combobox", { name: "Add a source" }).fill("tides");
    await page.getByRole("option", { name: /Tides/ }).click();
    await expect(citation(page, "In-text citation")).toHaveText("(Okoro, 2020a, 2020b)");
    const entries = ["Okoro, B. (2020a). Do eels sleep? Fen Letters.", "Okoro, B. (2020b). Tides. Fen Letters."];
    await expect(citation(page, "Bibliography").locator("p")).toHaveText(entries);
    await button(page, "Works cited").click();
    const { text, html } = await copied(app, page, () => button(page, "Copy Works Cited").click());
    expect(text).toBe(entries.join("\n"));
    expect(html).toMatch(/<p style="[^"]*margin-left: ?36pt; ?text-indent: ?-36pt.*<i>Fen Letters<\/i>/);
    await expectAccessible(page);
  });

  test("copies in the syntax of LaTeX, Pandoc, Markdown and reStructuredText", async ({ app }) => {
    const item = article("R&D at 50% of C_2 #1", "Okoro", 2020, { URL: "https://fen.example/a_(b)" });
    const page = await citing(app, { item, key: "okoro2020" });
    const forms = {
      "\\cite{key}": "\\cite{okoro2020}",
      "[@key]": "[@okoro2020]",
      "Markdown link": "[R&D at 50% of C\\_2 #1](https://fen.example/a_%28b%29)",
      "reStructuredText link": "`R&D at 50% of C_2 #1 <https://fen.example/a_%28b%29>`__",
      "LaTeX footnote": "\\footnote{Okoro, B. (2020). R\\&D at 50\\% of C\\_2 \\#1. \\textit{Fen Letters}.",
      BibTeX: "@article{okoro2020,",
    };
    for (const [name, start] of Object.entries(forms)) {
      await chooseFromMenu(page, "More ways to cite", name);
      await expect(page.getByText(`${name} copied`)).toBeVisible();
      expect((await app.clipboard()).text.slice(0, start.length)).toBe(start);
    }
  });

  test("warns of missing fields, and lowers a title in one click", async ({ app }) => {
    const page = await citing(app, article("DNA Traces of <i>Anguilla</i> in Tidal Creeks", "Okoro", 2020));
    await expect(page.getByText(/This style also wants: Volume, Pages/)).toBeVisible();
    await button(page, "Use sentence case").click();
    await expect(citation(page)).toContainText("DNA traces of Anguilla in tidal creeks.");
    await expect(citation(page).locator("i").first()).toHaveText("Anguilla");
  });

  test("an edited citation is kept for its style, and flagged when the metadata changes", async ({ app }) => {
    const page = await citing(app, article("Eel Counts At Tidal Gates", "Okoro", 2020));
    await expect(citation(page)).toContainText("Okoro");
    await chooseFromMenu(page, "More ways to cite", "Edit the citation’s text");
    await expect(page.getByRole("textbox", { name: "Citation text" })).toBeFocused();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type(" <b>In press.");
    await button(page, "Save").click();
    await expect(citation(page)).toHaveText("Okoro, B. (2020). Eel Counts At Tidal Gates. Fen Letters. <b>In press.");
    await page.reload();
    await expect(citation(page)).toContainText("In press.");
    await expect(citation(page).locator("i")).toHaveText("Fen Letters");
    await button(page, "Use sentence case").click();
    await expect(page.getByText("details have changed since you edited")).toBeVisible();
    await button(page, "Revert").click();
    await expect(citation(page)).toHaveText("Okoro, B. (2020). Eel counts at tidal gates. Fen Letters.");
  });

  test("lists a tag, a search, the open tabs and the library's selection", async ({ app, web }) => {
    await app.addSources({ item: article("Tides", "Zorn", 2019), tags: ["sea"] }, article("Marsh", "Abara", 2018));
    await app.visit(web.page(EEL_URL, EEL_PAGE));
    const page = await app.open("cite.html?part=works");
    const entries = citation(page, "Works Cited").locator("p");
    await expect(entries).toHaveText([/^Abara/, /^Zorn/]);
    await page.getByRole("searchbox").fill("marsh");
    await expect(entries).toHaveText([/^Abara/]);
    await page.getByRole("searchbox").clear();
    await page.getByLabel("Sources to list").selectOption({ label: "Tag: sea" });
    await expect(entries).toHaveText([/^Zorn/]);
    await page.getByLabel("Sources to list").selectOption({ label: "All open tabs" });
    await expect(entries).toHaveText([EEL_APA]);

    const library = await app.open("library.html");
    await library.getByRole("checkbox", { name: /Tides/ }).check();
    const { text } = await copied(app, library, () => button(library, "Copy Works Cited").click());
    expect(text).toBe("Zorn, B. (2019). Tides. Fen Letters.");
  });
});

test.describe("Styles", () => {
  test("finds a journal's style, previews it, and keeps a favourite and a language", async ({ app }) => {
    const page = await citing(app, article("Eels", "Okoro", 2020, { editor: [], edition: "2", type: "book", "container-title": "" }));
    let picker = await openPicker(page);
    await expect(picker.getByText("Search 10,844 styles")).toBeVisible();
    await picker.getByRole("searchbox").fill("nature methods");
    await expect(citation(picker, "Preview")).toHaveText(/^1\. Okoro, B\. Eels/);
    await button(picker, "Favourite Nature Methods").click();
    await expectAccessible(page);
    await picker.getByRole("searchbox").press("Enter");
    await expect(button(page, "Citation style: Nature Methods")).toBeVisible();

    picker = await openPicker(page);
    await expect(picker.getByRole("listitem").first()).toContainText("Nature Methods");
    await picker.getByLabel("Language").selectOption("de-DE");
    await button(picker, /^APA 7/).click();
    await expect(citation(page)).toHaveText("Okoro, B. (2020). Eels (2. Aufl.).");
  });

  test("adds a .csl file, and names the fault in a broken one", async ({ app }) => {
    const page = await citing(app, article("Eels", "Okoro", 2020));
    const layout = (variable) => `<layout><text variable="${variable}" prefix="» "/></layout>`;
    const file = (variable) => ({
      name: "mine.csl",
      mimeType: "text/xml",
      buffer: Buffer.from(`<style class="in-text" version="1.0"><info><id/><title>Mine</title></info>
        <citation>${layout("title")}</citation><bibliography>${layout(variable)}</bibliography></style>`),
    });
    const picker = await openPicker(page);
    await picker.locator("input[type=file]").setInputFiles(file("titel"));
    await expect(picker.getByRole("alert")).toContainText('line 2: there is no variable "titel"');
    await picker.locator("input[type=file]").setInputFiles(file("title"));
    await expect(citation(page)).toHaveText("» Eels");
  });
});

test.describe("Template builder", () => {
  const chips = (page) => page.getByRole("list", { name: "Template fields" }).getByRole("listitem");
  const preview = (page) => citation(page, "Preview");

  async function builder(app, web) {
    await app.visit(web.page(EEL_URL, EEL_PAGE));
    const page = await app.open("cite.html?part=templates");
    await button(page, "New template").click();
    await expect(preview(page).first()).toHaveText("Ruiz Soler, A. and Okoro, B. (2021). Eel passage at tidal gates.");
    return page;
  }

  async function centre(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async function emptySpace(page) {
    const { x, y, width, height } = await page.locator(".chip-canvas").boundingBox();
    return { x: x + width - 12, y: y + height - 10 };
  }

  async function hold(page, chip, to) {
    const from = await centre(chip);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 6 });
  }

  test("chips are dragged in, reordered, removed, undone and redone", async ({ app, web }) => {
    const page = await builder(app, web);
    await hold(page, button(page, "Add Volume"), await centre(button(page, "Year")));
    await expect(page.locator(".drop-before")).toHaveText("Year");
    await page.mouse.up();
    await expect(chips(page)).toHaveText(["Authors", "Volume", "Year", "Title"]);

    await hold(page, button(page, "Authors"), await emptySpace(page));
    await expect(page.locator(".drop-after")).toHaveText("Title");
    await page.mouse.up();
    await hold(page, button(page, "Title"), await centre(button(page, "Volume")));
    await page.mouse.up();
    await expect(chips(page)).toHaveText(["Title", "Volume", "Year", "Authors"]);
    await expect(preview(page)).toHaveText([
      "Eel passage at tidal gates. vol. 8, (2021). Ruiz Soler, A. and Okoro, B.",
      "Eel passage at tidal gates. Ruiz Soler, A. and Okoro, B.",
    ]);

    await hold(page, button(page, "Add DOI"), await emptySpace(page));
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await button(page, "Add Pages").click();
    await button(page, "Remove Year").click();
    await expect(chips(page)).toHaveText(["Title", "Volume", "Authors", "Pages"]);
    await button(page, "Undo").click();
    await expect(chips(page)).toHaveText(["Title", "Volume", "Year", "Authors", "Pages"]);
    await button(page, "Redo").click();
    await page.reload();
    await expect(chips(page)).toHaveText(["Title", "Volume", "Authors", "Pages"]);
  });

  test("a finger drags a chip", async ({ app, web }) => {
    const page = await builder(app, web);
    const cdp = await app.context.newCDPSession(page);
    await cdp.send("Emulation.setTouchEmulationEnabled", { enabled: true });
    const touch = (type, ...touchPoints) => cdp.send("Input.dispatchTouchEvent", { type, touchPoints });
    const [from, to] = [await centre(button(page, "Add Issue")), await centre(button(page, "Authors"))];
    await touch("touchStart", from);
    await touch("touchMove", { x: from.x, y: from.y + 30 });
    await touch("touchMove", to);
    await touch("touchEnd");
    await expect(chips(page)).toHaveText(["Issue", "Authors", "Year", "Title"]);
  });

  test("the keyboard does it all, and each step is announced", async ({ app, web }) => {
    const page = await builder(app, web);
    const said = page.getByRole("status", { name: "Builder announcements" });
    await button(page, "Add Pages").press("Enter");
    await expect(said).toHaveText("Pages added at position 4 of 4.");
    await button(page, "Pages").press("Shift+ArrowLeft");
    await expect(said).toHaveText("Pages moved to position 3 of 4.");
    await expect(button(page, "Pages")).toBeFocused();
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Delete");
    await expect(said).toHaveText("Year removed.");
    await page.keyboard.press("ControlOrMeta+z");
    await expect(chips(page)).toHaveText(["Authors", "Year", "Pages", "Title"]);
    await button(page, "Authors").press("Enter");
    await expect(region(page, "Field options")).toBeVisible();
    await expectAccessible(page);
  });

  test("a template serves the shortcut, and citeproc-js gives the same text from its file", async ({ app, web }) => {
    const page = await builder(app, web);
    await page.getByLabel("Template name").fill("Fen style");
    await button(page, "Authors").click();
    await page.getByLabel("Name form").selectOption({ label: "B. Okoro" });
    await page.getByLabel("et al.").selectOption({ label: "Over 1 author" });
    await button(page, "Title").click();
    await button(page, "Quotation marks").click();
    await page.getByLabel("Separator after Year").fill(": ");
    for (const field of ["Journal or site", "Volume", "Publisher", "Pages", "Date", "Free text"]) await button(page, `Add ${field}`).click();
    await page.getByLabel("Text", { exact: true }).fill("Online & free");
    await page.getByLabel("Prefix").fill("[");
    await page.getByLabel("Suffix").fill("]");
    const expected = "A. Ruiz Soler et al. (2021): “Eel passage at tidal gates.” Fen Letters, vol. 8. 101–118. March 4, 2021. [Online & free].";
    await expect(preview(page).first()).toHaveText(expected);

    await button(page, "Use as my default style").click();
    await expect(page.getByText("Your default style")).toBeVisible();
    const eels = app.context.pages().find((tab) => tab.url() === EEL_URL);
    await app.command("copy-citation", eels);
    expect((await app.clipboard()).text).toBe(expected);

    await app.command("save-page", eels);
    const [{ item }] = await app.data("source");
    const sparse = { ...item, issued: undefined, volume: undefined, page: undefined };
    const file = await downloaded(page, () => chooseFromMenu(page, "Template actions", "Export as a .csl file"));
    expect(file.name).toBe("fen-style.csl");
    expect([item, sparse].flatMap((one) => citeprocEntries(file.text, [one]))).toEqual(await preview(page).allTextContents());

    await chooseFromMenu(page, "Template actions", "Delete");
    await button(page, "Cite").click();
    await expect(citation(page)).toHaveText(EEL_APA);
  });
});
