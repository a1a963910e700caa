// A worker has no clipboard and cannot make a file's address, so a hidden document does both for it.

let opening: Promise<void> | undefined;

async function openDocument(): Promise<void> {
  if (await chrome.offscreen.hasDocument()) return opening;
  const { CLIPBOARD, BLOBS } = chrome.offscreen.Reason;
  const purpose = { reasons: [CLIPBOARD, BLOBS], justification: "Copy a citation, or save a backup" };
  opening ??= chrome.offscreen.createDocument({ url: "offscreen.html", ...purpose });
  await opening.finally(() => (opening = undefined));
}

export async function copy(text: string, html?: string): Promise<void> {
  await openDocument();
  if (!(await chrome.runtime.sendMessage({ copy: { text, html } }))) throw new Error("Chrome refused to copy.");
}

export async function download(filename: string, parts: string[]): Promise<void> {
  await openDocument();
  // Unlike chrome.runtime, this channel carries a blob.
  const channel = new BroadcastChannel("files");
  const url = await new Promise<string>((resolve) => {
    channel.onmessage = ({ data }: MessageEvent<unknown>): void => void (typeof data === "string" && resolve(data));
    channel.postMessage(new Blob(parts, { type: "application/json" }));
  });
  channel.close();
  const id = await chrome.downloads.download({ url, filename, saveAs: false });
  for (;;) {
    const [item] = await chrome.downloads.search({ id });
    if (item?.state === "complete") return;
    if (item?.state !== "in_progress") throw new Error(`Chrome could not save ${filename} (${item?.error ?? "removed"}).`);
    await new Promise((resume) => setTimeout(resume, 100));
  }
}
