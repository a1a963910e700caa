// Starts the panel's wasm. Until it has mounted, typing goes into the shell's #early-keys box.
import init from "sidenote-panel";
import { copyNow } from "./clipboard";
import { failure, hostModules, type Glue, type ModuleCall } from "./modules";
import { dropped, pick } from "./picking";

const report = (message: string): void => void dispatchEvent(new CustomEvent("sidenote-error", { detail: message }));

hostModules({
  glue: async (module) => ((await import(`${location.origin}/modules/${module}.js`)) as { default: Glue }).default,
  toWorker,
  files: { pick, dropped },
  report,
  async copy(text, html) {
    if (!copyNow(text, html)) throw new Error("Chrome refused to copy.");
  },
  afterPanic: (module, message) => module === "panel" && restart(message),
});

/** The worker can be stopped in mid-request. Every message is safe to send twice. */
async function toWorker(call: ModuleCall): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    try {
      const reply: unknown = await chrome.runtime.sendMessage(call);
      if (typeof reply === "string") return reply;
      throw new Error("Sidenote's worker did not answer. Try again.");
    } catch (error) {
      if (attempt === 5) return failure(error);
      await new Promise((resume) => setTimeout(resume, 50 * attempt));
    }
  }
}

function restart(message: string): void {
  const justRestarted = Date.now() - Number(sessionStorage.getItem("restarted")) < 5000;
  sessionStorage.setItem("restarted", String(Date.now()));
  if (justRestarted) {
    // The same screen would fail again, so offer another.
    localStorage.removeItem("view:route");
    const link = Object.assign(document.createElement("a"), { href: "/settings.html", textContent: "Open Settings" });
    document.body.replaceChildren(Object.assign(document.createElement("p"), { textContent: message }), link);
    return;
  }
  sessionStorage.setItem("error", message);
  location.reload();
}

const bootedAt = Date.now();
new BroadcastChannel("close-panel").onmessage = async ({ data }: MessageEvent<{ windowId: number; before: number }>) => {
  const isSidePanel = !(await chrome.tabs.getCurrent());
  if (isSidePanel && bootedAt < data.before && (await chrome.windows.getCurrent()).id === data.windowId) close();
};

document.documentElement.dataset.theme = JSON.parse(localStorage.getItem("view:theme") ?? '"system"') as string;
document.getElementById("early-keys")?.focus();
void navigator.storage.persist();
await init({ module_or_path: "/panel.wasm" });

const earlierError = sessionStorage.getItem("error");
sessionStorage.removeItem("error");
if (earlierError) report(earlierError);
