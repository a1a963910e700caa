import { ON_DESKTOP, assign, focus, hasDesktop, press, sidePanel, type } from "./support/desktop.js";
import { EEL_PAGE, EEL_URL, ORIGIN, PANEL, article, button, chooseFromMenu, downloaded, expect, test } from "./support/index.js";
import { DETAILS, SLACK_URL, TOKENS, mockWork } from "./support/work.js";

const section = (page, name) => page.getByRole("textbox", { name, exact: true });
const entry = (app, date, today, blockers = "", yesterday = "") =>
  app.put("standup", { date, first: { text: yesterday }, second: { text: today }, third: { text: blockers } }, `${date}/standup`);
const connect = (app, ...providers) => Promise.all(providers.map((provider) => app.send("services", "Connect", { provider, fields: DETAILS[provider] })));

async function openAt(app, time, route = "standup.html") {
  const page = await app.context.newPage();
  await page.setViewportSize(PANEL);
  await page.clock.install({ time: new Date(time) });
  await page.goto(`${ORIGIN}/${route}`);
  return page;
}

test.describe("in Berlin", () => {
  test.use({ launch: { timezoneId: "Europe/Berlin" } });

  test("Monday looks back to Friday over a change of the clocks, and midnight starts a new day", async ({ app }) => {
    await entry(app, "2026-03-27", "- Count eels", "- Permit\n- [x] Boat");
    const page = await openAt(app, "2026-03-30T00:30:00+02:00");
    await expect(page.getByRole("heading", { name: "Mon 30 Mar 2026" })).toBeVisible();
    await expect(section(page, "Yesterday")).toHaveValue("- Count eels");
    await expect(page.getByRole("list", { name: "Carried over" })).toHaveText("3 daysPermit");
    expect(await page.locator("main").evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
    await section(page, "Today").pressSequentially("Write up\nSend");
    await expect(page.getByText("Saved")).toBeVisible();

    await page.clock.fastForward("23:31:00");
    await expect(page.getByRole("heading", { name: "Tue 31 Mar 2026" })).toBeVisible();
    await expect(section(page, "Yesterday")).toHaveValue("- Write up\n- Send");
    await expect(page.getByText("4 days")).toBeVisible();
    await button(page, "Resolved: Permit").click();
    await expect.poll(async () => (await app.data("standup")).map((day) => [day.date, day.third.text])).toEqual([
      ["2026-03-27", "- Permit\n- [x] Boat"],
      ["2026-03-30", "- Permit"],
      ["2026-03-31", ""],
    ]);
  });

  test("an entry is copied, exported, and cleared with Undo", async ({ app }) => {
    await entry(app, "2026-03-30", "- [Flaps](https://x.example/1) <!channel>");
    const page = await openAt(app, "2026-03-30T09:00:00+02:00");
    const copied = async (flavour) => {
      await chooseFromMenu(page, "Copy as", flavour);
      await expect(page.getByText(`${flavour} copied`)).toBeVisible();
      return app.clipboard();
    };
    expect((await copied("Plain text")).text).toBe("Standup 2026-03-30\n\nToday:\n- Flaps (https://x.example/1) <!channel>\n");
    expect((await copied("Slack text")).text).toContain("*Today*\n• Flaps (https://x.example/1) <\u2060!channel>");
    expect((await copied("Rich text")).html).toMatch(/<a href="https:\/\/x.example\/1".*&lt;!channel&gt;/);
    const file = await downloaded(page, () => chooseFromMenu(page, "More for this entry", "Export as Markdown"));
    expect([file.name, file.text]).toEqual(["standup-2026-03-30.md", (await copied("Markdown")).text]);

    await chooseFromMenu(page, "More for this entry", "Clear");
    await expect(section(page, "Today")).toHaveValue("");
    await button(page, "Undo").click();
    await expect(section(page, "Today")).toHaveValue(/Flaps/);
  });

  test("the history is searched, and a week is gathered into a digest", async ({ app }) => {
    await entry(app, "2026-03-20", "- Café survey");
    await entry(app, "2026-03-23", "- Count eels", "- Permit");
    await entry(app, "2026-03-24", "- Weigh", "- Permit", "- Count eels");
    const page = await openAt(app, "2026-03-30T09:00:00+02:00", "standup.html?part=history");
    const cards = page.getByRole("list", { name: "Entries" }).locator(".card");
    await page.getByLabel("Search entries").fill("cafe");
    await expect(cards).toHaveText([/Standup 2026-03-20/]);
    await page.getByLabel("Search entries").fill("");
    await button(page, "Last week").click();
    const { name, text } = await downloaded(page, () => button(page, "Export as Markdown").click());
    expect(name).toBe("standup-2026-03-23-to-2026-03-24.md");
    expect(text).toContain("## Done\n\n- Count eels\n\n## Planned\n\n- Count eels\n- Weigh\n\n## Blockers\n\n- Permit\n");
  });
});

test("labels, times, other meetings and the reminder follow the settings", async ({ app }) => {
  const settings = await app.open("settings.html");
  await settings.getByLabel("Label 2").fill("Next");
  await settings.getByLabel("Start each bullet with the time").check();
  await settings.getByLabel("Remind me on working days at").fill("09:30");
  const due = async () => new Date((await app.evaluate(() => chrome.alarms.get("services/RemindOfStandup")))?.scheduledTime);
  await expect.poll(async () => (await due()).toTimeString()).toMatch(/^09:30/);
  expect([1, 2, 3, 4, 5]).toContain((await due()).getDay());
  await app.send("services", "RemindOfStandup");
  expect(await app.evaluate(() => chrome.notifications.getAll())).toHaveProperty(["standup.html"]);

  const page = await app.open("standup.html");
  await section(page, "Next").pressSequentially("Weigh");
  await expect(section(page, "Next")).toHaveValue(/^- \d\d:\d\d Weigh$/);
  await page.getByLabel("Meeting").selectOption("Retrospective");
  await section(page, "Went well").fill("Flaps");
  await expect.poll(async () => (await app.data("standup")).map((day) => day.meeting)).toEqual(["retrospective", "standup"]);
});

test("a draft gathers every service, keeps typed text, and is cached", async ({ app, web }) => {
  const mocks = mockWork(web);
  await connect(app, "GitHub", "Linear", "Jira");
  const [source] = await app.addSources(article("Eel passage", "Okoro", 2020, { URL: EEL_URL }));
  await app.put("reading-session", { source: source.id, started: Date.now(), millis: 60_000 });
  await app.send("core", "WriteOne", { edit: { kind: "note", id: "n", change: { Put: { base: null, data: { title: "Method", body: "Three new words" } } } } });
  const page = await app.open("standup.html");
  await section(page, "Yesterday").fill("My own line");
  await button(page, "Draft from activity").click();
  const offered = (name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");
  await expect(offered("Yesterday")).toHaveText([
    "Read “Eel passage”",
    "Worked on the note “Method”",
    "Wrote 3 words",
    "Merged gates#1: Add flaps",
    "Reviewed gates#9: Tide tables",
    "gates: Fix the float",
    "FEN-1 Survey",
    "GATE-1 Paint",
  ]);
  await expect(offered("Today")).toHaveText(["Continue gates#3: Count <b>elvers</b>", "FEN-3 Report", "GATE-3 Weld"]);
  await expect(offered("Blockers")).toHaveText(["FEN-4 Permit", "GATE-4 Crane"]);
  await page.getByLabel("GATE-4 Crane", { exact: true }).uncheck();
  await button(page, "Add 12 lines").click();
  await expect(section(page, "Yesterday")).toHaveValue(/^My own line\n- \[Read “Eel passage”\]\(https:/);
  await expect(section(page, "Blockers")).toHaveValue("- [FEN-4 Permit](https://linear.app/fen/issue/FEN-4)");

  const asked = web.fromExtension().length;
  await button(page, "Draft from activity").click();
  await expect(button(page, "Refresh")).toBeEnabled();
  await expect(offered("Blockers")).toHaveText(["GATE-4 Crane"]);
  expect(web.fromExtension().length).toBe(asked);

  mocks.fail.GitHub = () => "drop";
  mocks.fail.Linear = () => ({ status: 400, json: { errors: [{ extensions: { code: "RATELIMITED" } }] } });
  await button(page, "Refresh").click();
  await expect(page.getByRole("alert")).toHaveText([/GitHub could not be reached/, /Linear is limiting requests/]);
  await expect(offered("Blockers")).toHaveText(["GATE-4 Crane"]);
});

test("connecting explains, tests and disconnects, and a bad token is named", async ({ app, web }) => {
  const mocks = mockWork(web);
  const page = await app.open("settings.html");
  const jira = page.getByRole("group", { name: "Jira Cloud" });
  await button(jira, "Connect").click();
  await page.getByLabel("Site", { exact: true }).fill("https://fen.atlassian.net/jira/");
  await page.getByLabel("Email", { exact: true }).fill("me@fen.example");
  await page.getByLabel("API token").fill("wrong");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Jira did not accept the token");
  await page.getByLabel("API token").fill(TOKENS.Jira);
  await page.keyboard.press("Enter");
  await expect(jira).toContainText("Connected: Fen Dev");

  const busy = [{ status: 429, headers: { "retry-after": "1" } }];
  mocks.fail.Jira = () => busy.pop();
  await button(jira, "Test").click();
  await expect(jira).toContainText("It works");
  await button(jira, "Disconnect").click();
  await expect(button(jira, "Connect")).toBeVisible();
  expect(await app.local("connection/Jira")).toBeNull();

  await expect(app.send("services", "Connect", { provider: "Linear", fields: { token: `Bearer ${TOKENS.Linear}` } })).rejects.toThrow("Linear did not accept the token");
  await expect(app.send("services", "Connect", { provider: "Slack", fields: { url: `${SLACK_URL}x` } })).rejects.toThrow("may have been revoked");
  await expect(app.send("services", "Connect", { provider: "Teams", fields: { url: "https://x.webhook.office.com/a" } })).rejects.toThrow("retired");
});

test("posting follows a preview, notifies nobody, and never repeats by itself", async ({ app, web }) => {
  const mocks = mockWork(web);
  await connect(app, "Slack", "Teams");
  const page = await app.open("standup.html");
  await section(page, "Today").fill("- <!channel> R&D");
  await button(page, "Post").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText("<!channel> R&D");
  expect(mocks.slack).toEqual([]);
  await button(page, "Post to Microsoft Teams").click();
  await expect(page.getByText("Sent to Microsoft Teams")).toBeVisible();
  expect(mocks.teams.at(-1).body.at(-1).inlines.at(-1)).toEqual({ type: "TextRun", text: "<!channel> R&D" });

  let tries = 0;
  mocks.fail.Slack = async () => (tries++, app.stopWorker().then(() => ({ status: 500 })));
  await button(page, "Post").click();
  await button(page, "Post to Slack").click();
  await expect(page.getByRole("alert")).toContainText("look in the channel before you post again");
  expect(tries).toBe(1);
  delete mocks.fail.Slack;
  await button(page, "Post to Slack").click();
  await expect(page.getByText("Sent to Slack")).toBeVisible();
  expect(mocks.slack.map((message) => message.blocks[1].text.text)).toEqual(["*Today*\n• &lt;!channel&gt; R&amp;D"]);
});

test("no token reaches a backup, the Chrome profile or a content script", async ({ app, web }) => {
  mockWork(web);
  await connect(app, ...Object.keys(DETAILS));
  await app.put("settings", { style: "ieee" }, "general");
  await app.put("note", { body: "PRIVATE", url: "https://other.example/" });
  await app.send("sync", "ShareSettings");
  const backup = await app.backUp();
  expect(backup).toContain("PRIVATE");
  expect(backup + JSON.stringify(await app.evaluate(() => chrome.storage.sync.get(null)))).not.toContain("SECRET");

  await app.visit(web.page(EEL_URL, EEL_PAGE));
  const seen = await app.evaluate(async (url) => {
    const func = async () => {
      const messages = [["services", { TestConnection: { provider: "GitHub" } }], ["search", { ListRows: { view: { scope: "Notes" }, start: 0, count: 9 } }]];
      const replies = messages.map(([module, message]) => chrome.runtime.sendMessage({ module, message: JSON.stringify(message) }));
      const areas = ["local", "session"].map((area) => chrome.storage[area].get(null).catch(() => ({})));
      return Promise.all([...replies, ...areas, indexedDB.databases()]);
    };
    const [tab] = await chrome.tabs.query({ url });
    return (await chrome.scripting.executeScript({ target: { tabId: tab.id }, func }))[0].result;
  }, EEL_URL);
  expect(seen).toEqual([expect.stringMatching(/^{"Err"/), expect.stringMatching(/^{"Err"/), {}, {}, []]);
});

test.describe("with real keys", { tag: "@desktop" }, () => {
  test.skip(!hasDesktop, "needs the X server that scripts/test starts on Linux");
  test.use({ launch: ON_DESKTOP });

  test("the assigned command opens the form, ready to type", async ({ app, web }) => {
    await assign(app, "open-standup", "Alt+U");
    await focus(await app.visit(web.page(EEL_URL, EEL_PAGE)));
    press("alt+u");
    await expect(section(await sidePanel(app), "Today")).toBeFocused();
    type("Weigh eels");
    await expect.poll(() => app.data("standup")).toMatchObject([{ second: { text: "- Weigh eels" } }]);
  });
});
