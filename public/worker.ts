// The service worker. Chrome needs its listeners added before anything is awaited; the rest is wasm.
import glues from "/modules/all.js";
import { fetchFile, hashOf } from "./files";
import { hostModules, type ModuleCall } from "./modules";
import { askDocument, copy, download } from "./offscreen-client";

const run = hostModules({
  glue: (module) => glues[module],
  copy,
  download,
  files: {
    fetch: (url: string, mostBytes: number, mustBePdf: boolean) => awake(fetchFile(url, { mostBytes, mustBePdf })),
    hash: hashOf,
    examine: (task: "clues" | "text", file: Blob) => awake(askDocument(task, file)),
  },
  report: console.error,
  afterAnnouncing: (changed) => tell("core", "Committed", { changed: JSON.parse(changed) }),
  // The indexer notes each attempt, and learns from a crash which record to set aside.
  shouldRepeat: async (module) => module === "search" && "indexing" in (await chrome.storage.session.get("indexing")),
});

/** Chrome stops a worker after 30 s without an event, even in a commit that a closed panel asked for. */
function awake<Reply>(work: Promise<Reply>): Promise<Reply> {
  const timer = setInterval(() => void chrome.runtime.getPlatformInfo(), 20_000);
  return work.finally(() => clearInterval(timer));
}

function tell(module: string, name: string, fields: object): void {
  run({ module, message: JSON.stringify({ [name]: fields }) }).then((reply) => {
    if (reply.startsWith('{"Err"')) console.error(name, reply);
  });
}

chrome.runtime.onMessage.addListener((received: ModuleCall & { request?: unknown; panel?: string }, sender, respond) => {
  const { origin, tab } = sender;
  if (received.panel && tab) return respond(showPanel(tab, received.panel === "toggle"));
  // The sender's own address lags behind a single-page app's navigation.
  const url = sender.frameId === 0 && tab?.url?.startsWith(`${origin}/`) ? tab.url : sender.url;
  // A content script has its page's origin, and can make only the few requests of `PageRequest`.
  const fromPage = (): ModuleCall => ({
    module: "core",
    message: JSON.stringify({ FromPage: { tab, url, request: received.request } }),
  });
  awake(run(origin === location.origin ? received : fromPage())).then(respond);
  return true;
});

chrome.alarms.onAlarm.addListener(({ name }) => {
  const [module, message] = name.split("/");
  tell(module, message, {});
});
chrome.storage.sync.onChanged.addListener(() => tell("sync", "ShareSettings", {}));
chrome.notifications.onClicked.addListener((route) => void chrome.tabs.create({ url: route }));

chrome.runtime.onInstalled.addListener(({ reason }) => tell("core", "Installed", { is_first: reason === "install" }));
chrome.runtime.onStartup.addListener(() => tell("core", "Started", {}));

chrome.tabs.onUpdated.addListener((_id, change, tab) => {
  if (change.status === "loading") tell("core", "TabLoading", { tab });
  if (tab.status === "complete" && (change.status || change.url)) tell("core", "TabLoaded", { tab });
});
chrome.tabs.onActivated.addListener(({ tabId }) => tell("core", "TabActivated", { tab_id: tabId }));

/** The commands that open the panel, each with its `Opening`. */
const OPENINGS: Record<string, (tab: chrome.tabs.Tab) => object> = {
  "quick-note": (tab) => ({ QuickNote: { tab, quote_selection: false } }),
  "note-selection": (tab) => ({ QuickNote: { tab, quote_selection: true } }),
  "open-standup": () => ({ Screen: "/standup.html" }),
};

chrome.commands.onCommand.addListener((name, tab) => {
  if (tab && name in OPENINGS) openPanel(tab, OPENINGS[name](tab));
  else if (tab && name === "toggle-panel") showPanel(tab, true);
  else tell("core", "Command", { name, tab });
});
chrome.contextMenus.onClicked.addListener(({ menuItemId: name, selectionText: selection }, tab) => {
  if (name !== "find-papers" || !tab) return tell("core", "Command", { name, tab, selection });
  // Not in the address, which the panel remembers past the session.
  chrome.storage.session.set({ "find-query": selection });
  openPanel(tab, { Screen: "/find.html" });
});

/** Nothing here may be awaited: Chrome opens the panel only within the key press. */
function openPanel(tab: chrome.tabs.Tab, opening: object): void {
  chrome.storage.session.set({ [`opening-${tab.windowId}`]: opening });
  // A panel that is already open gets the keyboard only by being loaded afresh.
  chrome.sidePanel.setOptions({ enabled: false });
  chrome.sidePanel.setOptions({ enabled: true });
  chrome.sidePanel.open({ windowId: tab.windowId });
}

/** There is no time to ask whether the panel is open, so it is opened, and one that was closes itself. */
function showPanel({ windowId }: chrome.tabs.Tab, toggle: boolean): void {
  const before = Date.now();
  const close = (): void => new BroadcastChannel("close-panel").postMessage({ windowId, before });
  chrome.sidePanel.open({ windowId }).then(toggle ? close : undefined, console.error);
}
