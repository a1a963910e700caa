import { expect, test } from "../support/index.js";

const titles = (page) => page.locator(".row-link strong");
const find = async (app, text) => (await app.send("search", "ListRows", { view: { scope: "Notes", text }, start: 0, count: 9 })).rows.map((row) => row.id);

test("links in any script are indexed and followed", async ({ app }) => {
  await app.put("note", { title: "Tides", body: "See [[Café]] and [[東京]]" }, "linking");
  await app.put("note", { title: "東京" }, "tokyo");
  const page = await app.open("notes.html?title=東京");
  await expect(page.getByRole("list", { name: "Linked from" })).toHaveText("Tides");
  expect(await find(app, "cafe")).toEqual(["linking"]);
});

test("a record that crashes the indexer is set aside, still listed, and tried again once changed", async ({ app }) => {
  // No known text crashes it, so the module is ended just after it has noted an attempt on this record.
  await (await app.worker()).evaluate(() => {
    const { session } = chrome.storage;
    const set = session.set.bind(session);
    let crashes = 0;
    session.set = async (values) => {
      await set(values);
      const { suspects, alone } = values.indexing ?? {};
      const hasIt = alone ? alone[0] === "note/b" : suspects?.start <= "note/b" && "note/b" <= suspects?.end;
      if (!hasIt || ++crashes > 2) return;
      globalThis.sidenote.panicked("search", "a test");
      await new Promise(() => {});
    };
  });
  await app.send("core", "Write", { edits: ["a", "b", "c"].map((id) => ({ kind: "note", id, change: { Put: { base: null, data: { title: `Eels ${id}` } } } })) });
  const page = await app.open("notes.html");
  await expect(titles(page)).toHaveText(["Eels c", "Eels b", "Eels a"]);
  await expect(page.getByRole("link", { name: /Eels b/ })).toContainText("Not searchable");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.stopWorker();
  expect(await find(app, "eels")).toEqual(["c", "a"]);

  await app.put("note", { body: "Mended" }, "b");
  expect(await find(app, "mended")).toEqual(["b"]);
});
