// A service worker has no clipboard, cannot make a file's address and cannot start a thread.
// A hidden document does these for it.
import type { Answer, Task } from "./offscreen";

let opening: Promise<void> | undefined;

async function openDocument(): Promise<void> {
  if (await chrome.offscreen.hasDocument()) return opening;
  const { CLIPBOARD, BLOBS, WORKERS } = chrome.offscreen.Reason;
  const purpose = { reasons: [CLIPBOARD, BLOBS, WORKERS], justification: "Copy a citation, save a backup, or read a PDF" };
  opening ??= chrome.offscreen.createDocument({ url: "offscreen.html", ...purpose });
  await opening.finally(() => (opening = undefined));
}

export async function copy(text: string, html?: string): Promise<void> {
  await openDocument();
  if (!(await chrome.runtime.sendMessage({ copy: { text, html } }))) throw new Error("Chrome refused to copy.");
}

export async function askDocument(task: Task, file: Blob): Promise<string> {
  await openDocument();
  // Unlike chrome.runtime, this channel carries a blob.
  const [channel, id] = [new BroadcastChannel("offscreen"), crypto.randomUUID()];
  let watchdog: ReturnType<typeof setInterval> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      channel.onmessage = ({ data }: MessageEvent<Answer>): void => {
        if (data.answers !== id) return;
        if ("reply" in data) resolve(data.reply);
        else reject(new Error(data.error));
      };
      channel.postMessage({ id, task, file });
      watchdog = setInterval(async () => (await chrome.offscreen.hasDocument()) || reject(new Error("Chrome ran out of memory for this file.")), 5000);
    });
  } finally {
    clearInterval(watchdog);
    channel.close();
  }
}

export async function download(filename: string, parts: string[]): Promise<void> {
  const url = await askDocument("address", new Blob(parts, { type: "application/json" }));
  const id = await chrome.downloads.download({ url, filename, saveAs: false });
  for (;;) {
    const [item] = await chrome.downloads.search({ id });
    if (item?.state === "complete") return;
    if (item?.state !== "in_progress") throw new Error(`Chrome could not save ${filename} (${item?.error ?? "removed"}).`);
    await new Promise((resume) => setTimeout(resume, 100));
  }
}
