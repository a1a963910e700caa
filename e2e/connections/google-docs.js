import { CLIENT_ID, DOCUMENT_URL, mockGoogle } from "../support/google.js";
import { ID, article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { connect, connectInSettings, expectStages, heldBack, retry, rows, send } from "./steps.js";

const WORKS = [article("Tidal 😀 gates\ue000", "Okoro", 2020), article("Elvers", "Wen", 2022)];

test("a citation and a bibliography go into a document, and the bibliography is replaced in place", async ({ app, web }) => {
  const document = mockGoogle(web);
  document.type(1, "Eels 😀 wait {cite}.\n{bibliography}\nAppendix");
  const settings = await app.open("settings.html");
  await connectInSettings(settings, "Google Docs", { "Client id": "2-other.apps.googleusercontent.com" });
  await expect(settings.getByRole("dialog")).toContainText(`https://${ID}.chromiumapp.org/`);
  await expect(settings.getByRole("alert")).toContainText("Google did not sign you in: access_denied");
  await expect(await connectInSettings(settings, "Google Docs", { "Client id": CLIENT_ID })).toContainText("Connected");
  const [gates, elvers] = await app.addSources(...WORKS);
  await app.visit(web.page(DOCUMENT_URL, "<title>Thesis - Google Docs</title>"));
  const page = await app.open(`library.html?id=${gates.id}`);
  for (const tool of ["Google Docs, as a citation", "Google Docs, as its bibliography"]) {
    await chooseFromMenu(page, "More for this source", "Send to…");
    await page.getByLabel("Tool").selectOption(tool);
    await button(page, "Send to Thesis").click();
  }
  await expectStages(app, ["Sent", "Sent"]);
  const first = "Okoro, B. (2020). Tidal 😀 gates. Fen Letters.";
  expect(document.text).toBe(`Eels 😀 wait (Okoro, 2020).\n${first}\nAppendix\n`);

  // The token has expired, and someone types between the reading and the writing.
  document.token = "googleSECRET2";
  document.before = () => (document.type(1, "Young "), delete document.before);
  await send(app, "GoogleDocs", { Sources: [elvers.id, gates.id] }, "thesis1");
  await expectStages(app, ["Sent", "Sent", "Sent"]);
  expect(document.text).toBe(`Young Eels 😀 wait (Okoro, 2020).\n${first}\nWen, B. (2022). Elvers. Fen Letters.\nAppendix\n`);
  expect(document.italicText).toEqual(["Fen Letters", "Fen Letters"]);
});

test("numbered citations agree with their bibliography, and a lost answer adds none twice", async ({ app, web }) => {
  const document = mockGoogle(web);
  document.type(1, "Eels");
  await connect(app, "GoogleDocs", { client_id: CLIENT_ID });
  await app.put("settings", { style: "ieee" }, "general");
  const [gates, elvers] = await app.addSources(...WORKS);
  document.after = () => ({ status: 503 });
  await send(app, "GoogleDocs", { Citation: [elvers.id] }, "thesis1");
  const held = await heldBack(app);
  delete document.after;
  await retry(app, held);
  for (const content of [{ Citation: [gates.id] }, { Citation: [elvers.id] }, { Sources: [gates.id] }]) await send(app, "GoogleDocs", content, "thesis1");
  await expectStages(app, ["Sent", "Sent", "Sent", "Sent"]);
  expect(document.text).toMatch(/^Eels \[1\] \[2\] \[1\]\n\[1\]\tB\. Wen.*\n\[2\]\tB\. Okoro.*\n$/);
});

test("the words that a document gains count toward the day, without its bibliography", async ({ app, web }) => {
  const document = mockGoogle(web);
  document.type(1, "Written long ago");
  await connect(app, "GoogleDocs", { client_id: CLIENT_ID });
  const page = await app.open("writing.html");
  await button(page, "Add a document").click();
  await page.getByLabel("Address").fill(DOCUMENT_URL);
  await page.keyboard.press("Enter");
  await expect(rows(page, "Documents")).toHaveText(["Thesis3 words"]);
  document.type(1, "Two more ");
  await send(app, "GoogleDocs", { Sources: (await app.addSources(...WORKS)).map(({ id }) => id) }, "thesis1");
  await expectStages(app, ["Sent"]);
  await button(page, "Count now").click();
  await expect(rows(page, "Documents")).toHaveText(["Thesis5 words"]);
  await app.send("services", "CountDocuments");
  expect((await app.data("words")).map(({ places }) => places)).toEqual([{ "Google Docs": 2 }]);
  await expectAccessible(page);
});
