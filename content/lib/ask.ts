import type { PageRequest } from "./messages";

/** The worker's answer; undefined when it refuses, or when the extension has been updated since. */
export async function ask<Reply = null>(request: PageRequest): Promise<Reply | undefined> {
  try {
    const reply: string = await chrome.runtime.sendMessage({ request });
    return (JSON.parse(reply) as { Ok?: Reply }).Ok;
  } catch {
    return undefined;
  }
}
