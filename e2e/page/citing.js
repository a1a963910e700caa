import { article, button, expect, test } from "../support/index.js";
import { frameOpenedBy } from "../support/reading.js";
import { html } from "./samples.js";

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
  await overleaf.bringToFront();
  const again = await frameOpenedBy(overleaf, () => byButton(overleaf));
  await button(again, "In text").click();
  await again.getByRole("option", { name: /Eel passage/ }).click();
  await expect.poll(async () => (await app.clipboard()).text).toBe("(Okoro, 2021)");
  await (await app.open("settings.html")).getByLabel("Show a Cite button").uncheck();
  await expect(button(overleaf, /^Cite a source/)).toBeHidden();
});
