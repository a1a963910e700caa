// Zotero's Web API, and the app's connector on a port of the test's own.
import { Web } from "./web.js";

export const ZOTERO_KEY = "zoteroSECRET";

const COMMON = ["title", "abstractNote", "date", "url", "accessDate", "extra", "language"];
const FIELDS = { journalArticle: [...COMMON, "publicationTitle", "volume", "issue", "pages", "DOI"], book: [...COMMON, "publisher", "ISBN"], note: ["note", "parentItem"] };
const ENVELOPE = ["itemType", "key", "version", "creators", "tags", "collections"];

/** Returns the library: `items` and `collections` as their `data`, and `after`, which may replace a reply. */
export function mockZoteroWeb(web) {
  const collections = [{ key: "FISH2345", name: "Fish", parentCollection: false }, { key: "EELS2345", name: "Eels", parentCollection: "FISH2345" }];
  const library = { items: [], collections };
  web.route("https://api.zotero.org/", (request) => {
    const reply = answer(request, library);
    return library.after?.(request) ?? reply;
  });
  return library;
}

function answer({ url, method, headers, json }, { items, collections }) {
  if (headers["zotero-api-key"] !== ZOTERO_KEY) return { status: 403, body: "Invalid key" };
  if (headers["zotero-api-version"] !== "3") return { status: 400, body: "Bad version" };
  const { start = 0, limit = 25, q = "", itemType } = Object.fromEntries(url.searchParams);
  const wrapped = (data) => ({ key: data.key, version: data.version, data });
  const page = (all) => ({ headers: { "total-results": all.length }, json: all.slice(Number(start), Number(start) + Math.min(limit, 100)).map(wrapped) });
  const route = `${method} ${url.pathname.replace("/users/77", "~")}`;
  if (route === "GET /keys/current") return { json: { userID: 77, username: "fen-reader" } };
  if (route === "GET /items/new") return { json: { ...Object.fromEntries(FIELDS[itemType].map((field) => [field, ""])), creators: [{ creatorType: "author" }] } };
  if (route === "GET ~/collections") return page(collections);
  if (route === "GET ~/items/top") return page(items.filter((item) => !item.parentItem && (item.title ?? "").toLowerCase().includes(q)));
  if (route === "GET ~/items") return page(items.filter((item) => item.itemType === itemType));
  if (route.startsWith("GET ~/items/")) return { json: wrapped(items.find(({ key }) => route.endsWith(key))) };
  if (route !== "POST ~/items") return undefined;
  if (json().length > 50) return { status: 413, body: "Only 50 objects" };
  const failures = json().map((item, index) => [index, write(item, items)]);
  return { json: { failed: Object.fromEntries(failures.filter(([, failure]) => failure)) } };
}

function write(item, items) {
  const known = items.find(({ key }) => key === item.key);
  if (!/^[2-9A-NP-Z]{8}$/.test(item.key)) return { code: 400, message: "Invalid key" };
  if (known && known.version !== item.version) return { code: 412, message: "Item has been modified" };
  const stray = Object.keys(item).find((field) => ![...ENVELOPE, ...FIELDS[(known ?? item).itemType]].includes(field));
  if (stray) return { code: 400, message: `&#039;${stray}&#039; is not a valid field` };
  if (item.parentItem && !items.some(({ key }) => key === item.parentItem)) return { code: 409, message: "Parent item not found" };
  if (known) Object.assign(known, item, { version: known.version + 1 });
  else items.push({ ...item, version: 1 });
  return undefined;
}

/** Returns the app: its `url`, its `sessions`, `isRunning`, `after` as above, and `stop`. */
export async function startZoteroApp() {
  const server = await Web.start();
  const app = { url: `http://127.0.0.1:${server.port}`, isRunning: true, sessions: new Map(), stop: () => server.stop() };
  server.route(app.url, (request) => {
    if (!app.isRunning || request.headers["x-zotero-connector-api-version"] !== "3") return "drop";
    const reply = connector(request, app.sessions);
    return app.after?.(request) ?? { ...reply, headers: { "x-zotero-version": "9.0.6" } };
  });
  return app;
}

function connector({ url, method, json }, sessions) {
  if (method !== "POST") return { status: 403, body: "Local API is not enabled" };
  const { sessionID, items, target } = json();
  const targets = [{ id: "L1", name: "Meine Bibliothek", level: 0 }, { id: "C1", name: "Fish", level: 1 }, { id: "C2", name: "Eels", level: 2 }];
  switch (url.pathname) {
    case "/connector/ping":
      return { json: { prefs: {} } };
    case "/connector/getSelectedCollection":
      return { json: { targets } };
    case "/connector/saveItems":
      if (sessions.has(sessionID)) return { status: 409, json: { error: "SESSION_EXISTS" } };
      if (!items.every((item) => item.itemType && item.id)) return { status: 500 };
      sessions.set(sessionID, { items, target: "L1" });
      return { status: 201 };
    case "/connector/updateSession":
      if (!sessions.has(sessionID) || !targets.some(({ id }) => id === target)) return { status: 400 };
      sessions.get(sessionID).target = target;
      return { json: {} };
    default:
      return { status: 404 };
  }
}
