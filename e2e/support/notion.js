// Notion, with its limits on text, arrays and requests.

export const NOTION_TOKEN = "ntn_SECRET";

const SCHEMA = { Paper: "title", Authors: "rich_text", Year: "number", URL: "url", Tags: "multi_select", Rating: "select" };
const plain = (text) => [{ plain_text: text }];
const refusal = (status, code, message) => ({ status, json: { object: "error", status, code, message } });

export const textOf = (runs) => runs.map((run) => run.text.content).join("");

/** Returns the workspace: its `pages`, `before`, which may refuse a request, and `after`, which may replace a reply. */
export function mockNotion(web) {
  const workspace = { pages: [] };
  web.route("https://api.notion.com/v1/", async (request) => {
    const refused = workspace.before?.(request);
    if (refused) return refused;
    const reply = answer(request, workspace.pages);
    return (await workspace.after?.(request)) ?? reply;
  });
  return workspace;
}

function answer({ url, method, headers, body, json }, pages) {
  if (headers.authorization !== `Bearer ${NOTION_TOKEN}`) return refusal(401, "unauthorized", "API token is invalid.");
  if (headers["notion-version"] !== "2026-03-11") return refusal(400, "missing_version", "Bad version");
  if (body.length > 500_000 || (body.length > 0 && isOverLimit(json()))) return refusal(400, "validation_error", "Too long");
  const list = (all, start = Number(url.searchParams.get("start_cursor"))) => ({
    json: { results: all.slice(start, start + 100), has_more: all.length > start + 100, next_cursor: String(start + 100) },
  });
  const [, , kind, id] = url.pathname.split("/");
  const page = pages.find((one) => one.id === id);
  const under = (parent) => pages.filter((one) => Object.values(one.parent).includes(parent));
  switch (`${method} ${kind}`) {
    case "GET users":
      return { json: { bot: { workspace_name: "Fen Lab" } } };
    case "POST search":
      return {
        data_source: list([{ id: "papers", title: plain("Papers") }]),
        page: list([{ id: "journal", properties: { title: { type: "title", title: plain("Journal") } } }]),
      }[json().filter.value];
    case "GET data_sources":
      return { json: { properties: Object.fromEntries(Object.entries(SCHEMA).map(([name, type]) => [name, { type }])) } };
    case "POST data_sources":
      return list(under(id).map(({ id, title }) => ({ id, properties: { Paper: { type: "title", title: plain(title) } } })));
    case "POST pages":
      return create(json(), pages);
    case "GET blocks":
      return list(page?.blocks ?? under(id).map(({ id, title }) => ({ id, child_page: { title } })));
    case "PATCH blocks":
      page.blocks.push(...json().children);
      return { json: {} };
    default:
      return refusal(404, "object_not_found", "Not shared");
  }
}

function create({ parent, properties }, pages) {
  const schema = parent.data_source_id === "papers" ? SCHEMA : parent.page_id === "journal" && { title: "title" };
  if (!schema) return refusal(404, "object_not_found", "Not shared");
  const stray = Object.keys(properties).find((name) => !(schema[name] in properties[name]));
  if (stray) return refusal(400, "validation_error", `${stray} is not a property that exists.`);
  pages.push({ id: `page${pages.length}`, parent, properties, title: textOf((properties.Paper ?? properties.title).title), blocks: [] });
  return { json: { id: pages.at(-1).id } };
}

function isOverLimit(value) {
  if (typeof value === "string") return value.length > 2000;
  return value?.length > 100 || Object.values(value ?? {}).some(isOverLimit);
}
