// Real key presses, the real clipboard and the real side panel, under the X server of scripts/test.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { chromium, expect } from "@playwright/test";
import { ID, ORIGIN } from "./sidenote.js";

export const hasDesktop = Boolean(process.env.SIDENOTE_DESKTOP);

/** For `test.use({ launch })`. */
export const ON_DESKTOP = { headless: false, viewport: null, args: ["--remote-debugging-port=0", "--window-size=1400,900"] };

export const press = (keys) => execFileSync("xdotool", ["key", "--clearmodifiers", keys]);
export const type = (text) => execFileSync("xdotool", ["type", "--delay", "15", text]);

export function clipboard(mediaType = "UTF8_STRING") {
  try {
    return execFileSync("xclip", ["-o", "-selection", "clipboard", "-t", mediaType], { stdio: "pipe", timeout: 5000 }).toString();
  } catch {
    return "";
  }
}

/** Gives the keyboard to a web page, by a real click in its lower left corner. */
export async function focus(page) {
  await page.bringToFront();
  const [x, y] = await page.evaluate(() => [screenX + 30, screenY + outerHeight - 60]);
  execFileSync("xdotool", ["mousemove", String(x), String(y), "click", "1"]);
}

/** Assigns a key, as the user does at chrome://extensions/shortcuts. */
export async function assign(app, commandName, keybinding) {
  const page = await app.visit("chrome://extensions/shortcuts");
  await page.evaluate((update) => chrome.developerPrivate.updateExtensionCommand(update), { extensionId: ID, commandName, keybinding });
  await page.close();
}

export const isPanelOpen = (app) => app.evaluate(async () => (await chrome.runtime.getContexts({ contextTypes: ["SIDE_PANEL"] })).length > 0);

/** The open side panel, which only a fresh connection lists. */
export async function sidePanel(app) {
  const [port] = fs.readFileSync(`${app.profile}/DevToolsActivePort`, "utf8").split("\n");
  let panel;
  await expect(async () => {
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    for (const page of browser.contexts()[0].pages().filter((page) => page.url().startsWith(ORIGIN))) {
      if (await page.evaluate(async () => !(await chrome.tabs.getCurrent()) && Boolean(document.querySelector("nav")))) panel = page;
    }
    if (!panel) await browser.close();
    expect(panel).toBeTruthy();
  }).toPass({ timeout: 30_000 });
  return panel;
}
