// How a frame on a web page reaches the worker, and the page around it.
import type { FromFrame } from "../../content/lib/frame";

export { call } from "../call";

export const ticket = location.hash.slice(1);

/** The page's tab, when this is a window of its own because the page forbids frames. */
const openedFor = new URLSearchParams(location.search).get("tab");

export const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector(selector) as Found;

/** Through Chrome, as the page itself would hear a `postMessage`. */
export async function tellPage(message: Omit<FromFrame, "ticket">): Promise<void> {
  const tabId = openedFor ? Number(openedFor) : (await chrome.tabs.getCurrent())?.id;
  if (tabId) await chrome.tabs.sendMessage(tabId, { Frame: { ticket, ...message } }, { frameId: 0 }).catch(() => undefined);
  if (openedFor && message.close) close();
}

/** Runs an action, and shows its error if it fails. */
export function attempt(action: () => Promise<unknown>): void {
  action().then(
    () => (find("#error").textContent = ""),
    (error: Error) => (find("#error").textContent = error.message),
  );
}

export function onEscape(action: () => Promise<unknown>): void {
  onkeydown = (event) => {
    if (event.key === "Escape" && !event.isComposing) attempt(action);
  };
}
