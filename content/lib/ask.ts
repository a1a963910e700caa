import type { PageRequest, ReaderRequest } from "./messages";

/** The worker's answer; undefined when it refuses, or when the extension has been updated since. */
export async function ask<Reply = null>(request: PageRequest): Promise<Reply | undefined> {
  try {
    const reply: string = await chrome.runtime.sendMessage({ request });
    return (JSON.parse(reply) as { Ok?: Reply }).Ok;
  } catch {
    return undefined;
  }
}

/** For what the user asked for: a failure is thrown, in words for them. */
export async function demand<Reply = null>(request: ReaderRequest): Promise<Reply> {
  const send = async (): Promise<string> => chrome.runtime.sendMessage({ request: { Reader: request } });
  // The worker may have been stopped in mid-request.
  const reply = await send()
    .catch(send)
    .catch(() => '{"Err":"Sidenote did not answer. Reload the page and try again."}');
  const result = JSON.parse(reply) as { Ok: Reply } | { Err: string };
  if ("Err" in result) throw new Error(result.Err);
  return result.Ok;
}

/** Call it within the click or the key press, or Chrome refuses. */
export function showPanel(panel: "open" | "toggle"): void {
  if (chrome.runtime?.id) chrome.runtime.sendMessage({ panel }).catch(() => undefined);
}
