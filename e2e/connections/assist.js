import { article, button, chooseFromMenu, expect, expectAccessible, test } from "../support/index.js";
import { ANTHROPIC_KEY, OLLAMA_URL, mockModels } from "../support/models.js";
import { connect, connectInSettings } from "./steps.js";

const URL = "https://fen.example/gates";

test("a model proposes missing fields, and only those that the page supports are offered", async ({ app, web }) => {
  const models = mockModels(web);
  await app.addSources({ type: "article-journal", title: "Tidal gates", URL });
  await app.visit(web.page(URL, "<title>Tidal gates</title><p>By Bola Okoro, in Fen Letters.</p>"));
  const page = await app.open("page.html");
  await expect(page.getByText("This style also wants")).toBeVisible();
  await expect(button(page, "Ask a model")).toHaveCount(0);
  await expect(connect(app, "Anthropic", { key: "wrong" })).rejects.toThrow("invalid x-api-key");
  await connect(app, "Anthropic", { key: ANTHROPIC_KEY });
  models.reply = JSON.stringify({
    author: { value: ["Bola Okoro"], quote: "By Bola Okoro" },
    "container-title": { value: "Fen Letters", quote: "in Fen Letters" },
    issued: { value: "1999", quote: "Published in 1999" },
  });
  await button(page, "Ask a model").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(/will be sent to haiku-model at api\.anthropic\.com.*call 1 of 100/);
  expect(models.asked).toEqual([]);
  await button(dialog, "Send").click();
  await expect(dialog.getByRole("group")).toHaveText([/Bola Okoro/, /Fen Letters/]);
  await expectAccessible(page);
  await button(dialog, "Accept").first().click();
  await expect(page.getByRole("region", { name: "Bibliography entry" })).toContainText("Okoro, B. (n.d.). Tidal gates.");
  expect((await app.data("source"))[0].item["container-title"]).toBeUndefined();
});

test("a summary is a note marked as model-written, is cached, and counts toward the day's cap", async ({ app, web }) => {
  const models = mockModels(web);
  models.allowsExtensions = false;
  const settings = await app.open("settings.html");
  await connectInSettings(settings, "Your own server", { "Server address": OLLAMA_URL });
  await expect(settings.getByRole("alert")).toContainText("OLLAMA_ORIGINS");
  models.allowsExtensions = true;
  await expect(await connectInSettings(settings, "Your own server", {})).toContainText("small:latest at ollama.example");
  await settings.getByLabel("Most calls a day").fill("1");
  await settings.keyboard.press("Tab");
  const [gates, elvers] = await app.addSources(article("Tidal gates", "Okoro", 2020), article("Elvers", "Wen", 2022));
  const summarise = ({ id }) => app.send("services", "Summarise", { id });
  await expect(summarise(gates)).rejects.toThrow("no saved text");
  await app.put("article", { markdown: "Passage tripled." }, gates.id);
  await app.put("article", { markdown: "We filmed them." }, elvers.id);
  Object.assign(models, { reply: "## Findings\n\n- It tripled <img src=x>", asked: [] });

  const page = await app.open(`library.html?id=${gates.id}`);
  await chooseFromMenu(page, "More for this source", "Summarise with a model");
  await button(page.getByRole("dialog"), "Send").click();
  await expect(page.getByLabel("Title")).toHaveValue("Model-written summary: Tidal gates");
  await summarise(gates);
  expect(await app.data("note")).toMatchObject([{ source: gates.id, tags: ["model-written"], body: expect.stringMatching(/^\*Written by a model \(small:latest\)[^]*It tripled/) }]);
  await expect(summarise(elvers)).rejects.toThrow("limit of calls");
  expect(models.asked.map(({ messages }) => messages.at(-1).content)).toEqual(["Passage tripled."]);
});
