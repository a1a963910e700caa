// Anthropic, and an Ollama server under a name of the test's own.

export const ANTHROPIC_KEY = "sk-ant-SECRET";
export const OLLAMA_URL = "http://ollama.example";

const stream = (events, end = "") => ({ headers: { "content-type": "text/event-stream" }, body: events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join("") + end });

/** Returns the models' state: the `reply` to give, what they were `asked`, and whether Ollama `allowsExtensions`. */
export function mockModels(web) {
  const state = { reply: "OK", asked: [], allowsExtensions: true };
  web.route("https://api.anthropic.com/v1/", ({ url, headers, json }) => {
    const refusal = (status, message) => ({ status, json: { type: "error", error: { type: "error", message } } });
    if (headers["x-api-key"] !== ANTHROPIC_KEY) return refusal(401, "invalid x-api-key");
    if (headers["anthropic-version"] !== "2023-06-01") return refusal(400, "anthropic-version is required");
    if (headers.origin && headers["anthropic-dangerous-direct-browser-access"] !== "true") return refusal(401, "CORS");
    if (url.pathname === "/v1/models") return { json: { data: [{ id: "large-model" }, { id: "haiku-model" }] } };
    if ("temperature" in json() || !json().max_tokens) return refusal(400, "Bad parameters");
    state.asked.push(json());
    return stream([{ delta: { thinking: "Hm" } }, { delta: { text: state.reply.slice(0, 5) } }, { delta: { text: state.reply.slice(5) } }, { delta: { stop_reason: "end_turn" } }]);
  });
  web.route(`${OLLAMA_URL}/v1/`, ({ url, headers, json }) => {
    if (headers.origin && !state.allowsExtensions) return { status: 403 };
    if (url.pathname === "/v1/models") return { json: { data: [{ id: "small:latest" }] } };
    if (json().model !== "small:latest") return { status: 404, json: { error: { message: "model not found" } } };
    state.asked.push(json());
    return stream([{ choices: [{ delta: { content: state.reply } }] }], "data: [DONE]\n\n");
  });
  return state;
}
