import { article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { html, filler, tabs } from "./samples.js";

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
