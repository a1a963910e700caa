// GitHub, Linear, Jira, Slack and Teams, each refusing what the real one refuses.

export const TOKENS = { GitHub: "github_pat_SECRET1", Linear: "lin_api_SECRET2", Jira: "jiraSECRET3" };
export const SLACK_URL = "https://hooks.slack.com/services/T0/B0/SECRET4";
export const TEAMS_URL = "https://x.environment.api.powerplatform.com:443/powerautomate/automations/direct/workflows/1/run?api-version=1&sig=SECRET5";

export const DETAILS = {
  GitHub: { token: TOKENS.GitHub },
  Linear: { token: TOKENS.Linear },
  Jira: { site: "fen.atlassian.net", email: "me@fen.example", token: TOKENS.Jira },
  Slack: { url: SLACK_URL },
  Teams: { url: TEAMS_URL },
};

/** Returns the mocks' state: what was posted, and `fail`, a reply to give instead for each service. */
export function mockWork(web) {
  const state = { fail: {}, slack: [], teams: [] };
  const route = (name, prefix, answer) => web.route(prefix, (request) => state.fail[name]?.(request) ?? answer(request, state));
  route("GitHub", "https://api.github.com/", github);
  route("Linear", "https://api.linear.app/graphql", linear);
  route("Jira", "https://fen.atlassian.net/", jira);
  route("Slack", "https://hooks.slack.com/", slack);
  route("Teams", "https://x.environment.api.powerplatform.com/", teams);
  return state;
}

const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
const INSTANT = String.raw`\d{4}-\d\d-\d\dT[\d:]{8}Z`;

function github({ url, headers, method, json }) {
  if (headers.authorization !== `Bearer ${TOKENS.GitHub}`) return { status: 401, json: { message: "Bad credentials" } };
  if (headers["x-github-api-version"] !== "2022-11-28" || headers.accept !== "application/vnd.github+json") return { status: 400, json: { message: "Bad version" } };
  const search = (pattern, items) => {
    if (!new RegExp(pattern).test(url.searchParams.get("q"))) return { status: 422, json: { message: "Validation Failed" } };
    const page = Number(url.searchParams.get("page") ?? 1);
    const next = new URL(url);
    next.searchParams.set("page", page + 1);
    return { headers: page < items.length ? { link: `<${next}>; rel="next"` } : {}, json: { total_count: items.length, incomplete_results: false, items: [items[page - 1]] } };
  };
  const pull = (number, title, more) => ({ number, title, html_url: `https://github.com/fen/gates/pull/${number}`, repository_url: "https://api.github.com/repos/fen/gates", labels: [], created_at: hoursAgo(900), pull_request: {}, ...more });
  const commit = (message, parents) => ({ commit: { message }, parents, repository: { name: "gates" }, html_url: "https://github.com/fen/gates/commit/1" });
  switch (`${method} ${url.pathname}`) {
    case "GET /user":
      return { json: { login: "fen-dev" } };
    case "GET /search/issues":
      return search(`^is:pr author:fen-dev updated:>=${INSTANT}$`, [
        pull(1, "Add flaps", { state: "closed", pull_request: { merged_at: hoursAgo(1) } }),
        pull(2, "Old and only commented on", { state: "closed", pull_request: { merged_at: hoursAgo(800) } }),
        pull(3, "Count <b>elvers</b>", { state: "open" }),
      ]);
    case "GET /search/commits":
      return search(`^author:fen-dev author-date:>=${INSTANT}$`, [commit("Fix the float\n\nIt stuck.", [{}]), commit("Merge main", [{}, {}])]);
    case "POST /graphql": {
      const nodes = [{ occurredAt: hoursAgo(1), pullRequest: { title: "Tide tables", number: 9, url: "https://github.com/fen/gates/pull/9", repository: { name: "gates" } } }];
      const page = json().variables.after ? { nodes, pageInfo: { hasNextPage: false } } : { nodes: [{ ...nodes[0], occurredAt: hoursAgo(700) }], pageInfo: { hasNextPage: true, endCursor: "c" } };
      return { json: { data: { viewer: { contributionsCollection: { pullRequestReviewContributions: page } } } } };
    }
  }
}

function linear({ headers, method, json }) {
  const refuse = (type, message) => ({ status: 400, json: { errors: [{ message, extensions: { type } }] } });
  if (method !== "POST" || headers.authorization !== TOKENS.Linear) return refuse("authentication error", "Authentication required");
  const { query, variables } = json();
  if (!query.includes("issues(")) return { json: { data: { viewer: { name: "Fen Dev" } } } };
  if (!query.includes("$since: DateTimeOrDuration") || !query.includes("isMe: { eq: true }")) return refuse("graphql error", "Wrong type");
  const issue = (number, title, type, blockers = []) => ({
    identifier: `FEN-${number}`,
    title,
    url: `https://linear.app/fen/issue/FEN-${number}`,
    state: { type, name: type },
    labels: { nodes: [] },
    inverseRelations: { nodes: blockers.map((type) => ({ type: "blocks", issue: { state: { type } } })) },
  });
  const pages = [[issue(1, "Survey", "completed"), issue(2, "Someday", "unstarted")], [issue(3, "Report", "started", ["completed"]), issue(4, "Permit", "started", ["started"])]];
  return { json: { data: { issues: { nodes: pages[variables.after ? 1 : 0], pageInfo: { hasNextPage: !variables.after, endCursor: "c" } } } } };
}

function jira({ url, headers, method }) {
  const isKnown = headers.authorization === `Basic ${btoa(`me@fen.example:${TOKENS.Jira}`)}`;
  if (method !== "GET") return { status: 403, body: "XSRF check failed" };
  if (url.pathname === "/rest/api/3/myself") return isKnown ? { json: { displayName: "Fen Dev" } } : { status: 401, body: "Client must be authenticated" };
  if (url.pathname === "/rest/api/3/search") return { status: 410, json: { errorMessages: ["Removed"], errors: {} } };
  if (url.pathname !== "/rest/api/3/search/jql") return undefined;
  if (!isKnown) return { headers: { "x-seraph-loginreason": "AUTHENTICATED_FAILED" }, json: { issues: [], isLast: true } };
  if (!url.searchParams.get("jql")?.includes("currentUser()")) return { status: 400, json: { errorMessages: ["Unbounded JQL"] } };
  const issue = (number, summary, name, key, hours = 1) => {
    const fields = { summary, status: { name, statusCategory: { key } }, statuscategorychangedate: hoursAgo(hours).replace("Z", "+0000") };
    const asked = url.searchParams.get("fields")?.split(",") ?? [];
    return { id: String(number), key: `GATE-${number}`, fields: Object.fromEntries(Object.entries(fields).filter(([field]) => asked.includes(field))) };
  };
  if (url.searchParams.has("nextPageToken")) return { json: { issues: [issue(3, "Weld", "In Progress", "indeterminate"), issue(4, "Crane", "Blocked", "indeterminate")], isLast: true } };
  return { json: { issues: [issue(1, "Paint", "Done", "done"), issue(2, "Long done", "Done", "done", 700)], nextPageToken: "n", isLast: false } };
}

function slack({ url, method, json }, state) {
  if (method !== "POST" || url.href !== SLACK_URL) return { status: 404, body: "no_service" };
  const message = json();
  if (!message.text || message.blocks.some((block) => block.text.text.length > 3000)) return { status: 400, body: "invalid_payload" };
  state.slack.push(message);
  return { body: "ok" };
}

function teams({ url, body, json }, state) {
  if (url.searchParams.get("sig") !== "SECRET5") return { status: 401, json: { error: { code: "AuthorizationFailed" } } };
  const [attachment] = json().attachments ?? [];
  if (attachment?.contentType !== "application/vnd.microsoft.card.adaptive" || body.length > 28_000) return { status: 400 };
  state.teams.push(attachment.content);
  return { status: 202 };
}
