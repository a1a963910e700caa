import { EEL_APA, EEL_PAGE, EEL_URL, article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { NOTION_TOKEN, mockNotion, textOf } from "../support/notion.js";
import { connect, connectInSettings, expectStages, heldBack, outbox, retry, rows, send } from "./steps.js";

const HOOK = "https://hooks.example/in?code=hookSECRET";
const blockTexts = ({ blocks }) => blocks.map((block) => textOf(block[block.type].rich_text));
const text = (markdown) => ({ Text: { title: "Field day", markdown } });

async function withNotion(app, web) {
  const notion = mockNotion(web);
  await connect(app, "Notion", { token: NOTION_TOKEN });
  return notion;
}

test("a page's whole article is clipped to a Notion database, with its columns filled", async ({ app, web }) => {
  const { pages } = mockNotion(web);
  const settings = await app.open("settings.html");
  await connectInSettings(settings, "Notion", { Token: "wrong" });
  await expect(settings.getByRole("alert")).toContainText("Notion did not accept the token");
  await expect(await connectInSettings(settings, "Notion", { Token: NOTION_TOKEN })).toContainText("Connected: Fen Lab");
  const long = "Eels 😀 swim on. ".repeat(400).trim();
  await app.visit(web.page(EEL_URL, EEL_PAGE.replace("</article>", `<p>${long}</p></article>`)));
  const page = await app.open("page.html");
  await button(page, /^Save source/).click();
  await expect.poll(() => app.data("article")).toHaveLength(1);
  for (const outcome of ["Sent to Notion", "sent there already"]) {
    await chooseFromMenu(page, "More for this source", "Send to…");
    await button(page, "Send to Papers (database)").click();
    await expect(page.getByText(outcome)).toBeVisible();
  }
  expect(pages).toMatchObject([{ title: "Eel passage at tidal gates", properties: { Year: { number: 2021 }, URL: { url: EEL_URL } } }]);
  expect(textOf(pages[0].properties.Authors.rich_text)).toBe("Ana Ruiz Soler, Bola Okoro");
  expect(blockTexts(pages[0])).toEqual(expect.arrayContaining(["Glass eels wait for slack water.", "Results", long]));
});

test("a note, with its citations formatted, and a standup go under a Notion page", async ({ app, web }) => {
  const { pages } = await withNotion(app, web);
  await app.addSources({ item: article("Tidal gates", "Okoro", 2020), key: "gates" });
  const note = await app.open(`notes.html?id=${await app.put("note", { title: "Plan", body: "They wait [@gates]." })}`);
  await chooseFromMenu(note, "More for this note", "Send to…");
  await button(note, "Send to Journal (page)").click();
  await expectStages(app, ["Sent"]);
  const standup = await app.open("standup.html");
  await standup.getByRole("textbox", { name: "Today", exact: true }).fill("- Count eels");
  await chooseFromMenu(standup, "More for this entry", "Send to…");
  await button(standup, "Send to Journal (page)").click();
  await expectStages(app, ["Sent", "Sent"]);
  expect(pages.map(({ title }) => title)).toEqual(["Plan", expect.stringMatching(/^Standup /)]);
  expect(blockTexts(pages[0])).toContain("They wait (Okoro, 2020).");
  expect(blockTexts(pages[1])).toContain("Count eels");
});

test("a send goes on by itself after the worker stops, with no page or block made twice", async ({ app, web }) => {
  const notion = await withNotion(app, web);
  const paragraphs = Array.from({ length: 250 }, (_, number) => `Paragraph ${number}`);
  const stops = ["POST /v1/pages", "PATCH /v1/blocks/page0/children"];
  notion.after = async ({ method, url }) => {
    if (`${method} ${url.pathname}` !== stops[0]) return;
    stops.shift();
    await app.stopWorker();
  };
  await send(app, "Notion", text(paragraphs.join("\n\n")), "data_source:papers");
  await expectStages(app, ["Sent"], 75_000);
  expect(stops).toEqual([]);
  expect(notion.pages.map(blockTexts)).toEqual([paragraphs]);
});

test("work is sent offline, outlasts a restart, and shows where it stands", async ({ app, web }) => {
  const notion = await withNotion(app, web);
  const list = () => app.send("services", "ListTargets", { to: "Notion", query: "" });
  const places = await list();
  notion.before = () => "drop";
  expect(await list()).toEqual(places);
  await send(app, "Notion", text("Wet"), places[0].id, places[0].name);
  await heldBack(app);
  await app.restart();
  const page = await app.open("outbox.html");
  await expect(rows(page, "Outbox")).toHaveText([/Field day.*Waiting.*Notion could not be reached\. Next try/]);
  await expectAccessible(page);
  delete notion.before;
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect(rows(page, "Outbox")).toHaveText([/Sent.*Papers/]);
  await expect(page.getByRole("link", { name: "Field day" })).toHaveAttribute("href", "https://www.notion.so/page0");

  await send(app, "Notion", text("Wet"), "page:unshared");
  await expect(rows(page, "Outbox").first()).toContainText(/Failed.*Share it with your integration/);
  await button(page, "Clear the sent ones").click();
  await expect(rows(page, "Outbox")).toHaveCount(1);
  await button(page, "Remove").click();
  await expect(page.getByText("Nothing has been sent")).toBeVisible();
  expect(await app.request("local", "getAllKeys", { between: ["parcel/", "parcel0"] })).toEqual([]);
});

test("a rate limit holds back Retry, later sends and a new worker alike", async ({ app, web }) => {
  const notion = await withNotion(app, web);
  notion.before = () => ({ status: 529, headers: { "retry-after": "600" }, json: { code: "service_overload" } });
  await send(app, "Notion", text("First"), "page:journal");
  const first = await heldBack(app);
  const asked = web.fromExtension().length;
  await app.stopWorker();
  await retry(app, first);
  await send(app, "Notion", text("Second"), "page:journal");
  await heldBack(app);
  expect(await outbox(app)).toMatchObject([{ stage: "Waiting", detail: expect.stringContaining("limiting requests") }, { stage: "Waiting" }]);
  expect(web.fromExtension()).toHaveLength(asked);
});

test("a webhook gets JSON, and only the user repeats a post whose answer was lost", async ({ app, web }) => {
  let reply = { status: 204 };
  const posts = [];
  web.route(HOOK, (request) => (posts.push(request), reply));
  await expect(connect(app, "Webhook", { url: "hooks.example" })).rejects.toThrow("must start with https://");
  await expect(connect(app, "Webhook", { url: "http://hooks.example/", token: "t" })).rejects.toThrow("unencrypted");
  await connect(app, "Webhook", { url: HOOK, token: "t" });
  await app.command("save-page", await app.visit(web.page(EEL_URL, EEL_PAGE)));
  const library = await app.open("library.html");
  await chooseFromMenu(library, "Export", "Send to…");
  await button(library, "Send to hooks.example").click();
  await expectStages(app, ["Sent"]);
  expect(posts.map((post) => [post.headers.authorization, post.json()])).toMatchObject([["Bearer t", { kind: "source", url: EEL_URL, citation: EEL_APA, item: { volume: "8" } }]]);

  reply = { status: 504 };
  await send(app, "Webhook", text("Wet"));
  const page = await app.open("outbox.html");
  await expect(rows(page, "Outbox").first()).toContainText(/Failed.*may have arrived/);
  await app.send("services", "FlushOutbox");
  expect(posts).toHaveLength(2);
  reply = { status: 204 };
  await button(page, "Retry").click();
  await expectStages(app, ["Sent", "Sent"]);
  expect(posts.slice(1).map((post) => post.headers["idempotency-key"])).toEqual([posts[1].json().id, posts[1].json().id]);
});

test("Obsidian gets a short note in its address, and a long one by the clipboard", async ({ app }) => {
  await connect(app, "Obsidian", { vault: "My vault", folder: "Clips" });
  const worker = await app.worker();
  await worker.evaluate(() => {
    // Chrome would hand the address to the system.
    globalThis.opened = [];
    chrome.tabs.update = async ({ url }) => globalThis.opened.push(url);
  });
  const long = "Eels swim. ".repeat(500);
  for (const markdown of ["a + b & c", long]) await send(app, "Obsidian", text(markdown));
  await expectStages(app, ["Sent", "Sent"]);
  const start = "obsidian://new?vault=My%20vault&file=Clips%2FField%20day&";
  const note = (body) => `---\ntitle: "Field day"\n---\n\n${body}`;
  expect(await worker.evaluate(() => globalThis.opened)).toEqual([`${start}content=${encodeURIComponent(note("a + b & c"))}`, `${start}clipboard`]);
  expect((await app.clipboard()).text).toBe(note(long));
});
