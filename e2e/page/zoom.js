import { button, expect, test } from "../support/index.js";
import { html } from "./samples.js";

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
