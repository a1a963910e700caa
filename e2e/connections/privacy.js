import fs from "node:fs";
import { CLIENT_ID, mockGoogle } from "../support/google.js";
import { EEL_APA, EEL_PAGE, EEL_URL, ORIGIN, button, expect, test } from "../support/index.js";
import { ANTHROPIC_KEY, mockModels } from "../support/models.js";
import { NOTION_TOKEN, mockNotion } from "../support/notion.js";
import { ZOTERO_KEY, mockZoteroWeb } from "../support/zotero.js";
import { connect, expectStages, send } from "./steps.js";

test("with default settings, saving, noting and citing make no request", async ({ app, web }) => {
  const fromPages = [];
  app.context.on("request", (request) => /^https?:/.test(request.url()) && fromPages.push(request.url()));
  const tab = await app.visit(web.page(EEL_URL, EEL_PAGE));
  const page = await app.open("page.html");
  await button(page, /^Save source/).click();
  await expect.poll(() => app.data("article")).toHaveLength(1);
  const [{ key }] = await app.data("source");
  await page.getByPlaceholder("Write a note").fill(`Compare [@${key}] with ![a chart](https://charts.example/1.png)`);
  await expect.poll(() => app.data("note")).toHaveLength(1);
  await button(page, "Copy").click();
  await expect(page.getByText("Citation copied")).toBeVisible();
  await app.command("copy-citation", tab);
  expect((await app.clipboard()).text).toBe(EEL_APA);
  for (const route of ["page", "library", "notes", "cite", "find", "outbox", "settings"]) await page.goto(`${ORIGIN}/${route}.html`, { waitUntil: "networkidle" });
  expect(web.fromExtension()).toEqual([]);
  expect(fromPages).toEqual([EEL_URL]);

  // The same watch does see a request that is asked for.
  await app.send("capture", "AddByIdentifier", { identifiers: ["10.5555/other"] });
  expect(web.fromExtension().map(({ url }) => url.host)).toEqual(["doi.org"]);
});

test("no token reaches a backup or Chrome's storage, and disconnecting leaves none", async ({ app, web }) => {
  [mockGoogle, mockModels, mockNotion, mockZoteroWeb].forEach((mock) => mock(web));
  const details = { GoogleDocs: { client_id: CLIENT_ID }, Anthropic: { key: ANTHROPIC_KEY }, Notion: { token: NOTION_TOKEN }, Zotero: { key: ZOTERO_KEY }, Webhook: { url: "https://hooks.example/SECRET" } };
  for (const [provider, fields] of Object.entries(details)) await connect(app, provider, fields);
  await send(app, "Webhook", { Text: { title: "Lost", markdown: "" } });
  await expectStages(app, ["Failed"]);
  const local = async () => JSON.stringify(await app.request("local", "getAll"));
  expect(await local()).toContain("SECRET");
  expect(await app.backUp()).not.toContain("SECRET");
  expect(JSON.stringify(await app.evaluate(() => Promise.all(["local", "sync", "session"].map((area) => chrome.storage[area].get()))))).not.toContain("SECRET");
  for (const provider of Object.keys(details)) await app.send("services", "Disconnect", { provider });
  expect(await local()).not.toContain("SECRET");
});

test("the privacy page names every permission", () => {
  const [manifest, privacy] = [JSON.parse(fs.readFileSync("manifest.json")), fs.readFileSync("docs/privacy.md", "utf8")];
  expect([...manifest.permissions, ...manifest.host_permissions].filter((name) => !privacy.includes(`\`${name}\``))).toEqual([]);
});
