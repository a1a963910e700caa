// Every screen, with something on it: no axe violation, and no sideways scroll.
import fs from "node:fs";
import { EEL_PAGE, EEL_URL, ORIGIN, WIDE, button, expect, expectAccessible, test } from "./support/index.js";

const WITH_DETAIL = ["library.html?id=eel", "library.html?shelf=trash", "library.html?shelf=recent", "notes.html?id=chapter", "notes.html?id=sheet", "notes.html?id=highlight", "writing.html?project=project", "standup.html?part=history", "cite.html?part=templates"];
const routes = () => [...fs.readFileSync("src/app/routes.rs", "utf8").matchAll(/path!\("\/(\w+\.html)"\)/g)].map(([, route]) => route).filter((route) => route !== "panel.html");

for (const [name, viewport, colorScheme] of [["320 px, light", { width: 320, height: 640 }, "light"], ["full width, dark", WIDE, "dark"]]) {
  test(`every screen is accessible at ${name}`, async ({ app, web }) => {
    test.setTimeout(240_000);
    await app.restore(JSON.parse(fs.readFileSync("e2e/formats/1/backup.json")).records);
    await app.visit(web.page(EEL_URL, EEL_PAGE));
    const page = await app.open("page.html", viewport);
    await page.emulateMedia({ colorScheme });
    for (const route of [...routes(), ...WITH_DETAIL]) {
      await page.goto(`${ORIGIN}/${route}`, { waitUntil: "networkidle" });
      await expect(page.getByRole("heading", { level: 1 }).first()).toBeAttached();
      await test.step(route, () => expectAccessible(page));
    }
    await page.keyboard.press("Control+k");
    await expect(button(page, "Close")).toBeVisible();
    await expectAccessible(page);
  });
}
