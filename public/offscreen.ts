import { copyNow } from "./clipboard";

chrome.runtime.onMessage.addListener((request: { copy?: { text: string; html?: string } }, sender, respond) => {
  // A message from the service worker has an address but no origin.
  if (request.copy && sender.url === `${location.origin}/worker.js`) respond(copyNow(request.copy.text, request.copy.html));
});

export type Task = keyof typeof TASKS;
export type Answer = { answers: string } & ({ reply: string } | { error: string });

const RECOGNISING_MS = 20_000;

const TASKS = {
  async address(file: Blob): Promise<string> {
    const url = URL.createObjectURL(file);
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
    return url;
  },
  async text(file: Blob): Promise<string> {
    const { readFileText } = await import("../adapters/pdf/text");
    return JSON.stringify(await readFileText(file));
  },
  clues(file: Blob): Promise<string> {
    const thread = new Worker("/pdf-thread.js", { type: "module" });
    thread.postMessage(file);
    return new Promise<string>((resolve, reject) => {
      thread.onmessage = ({ data }: MessageEvent<string>): void => resolve(data);
      setTimeout(() => reject(new Error("This PDF takes too long to read.")), RECOGNISING_MS);
    }).finally(() => thread.terminate());
  },
};

const channel = new BroadcastChannel("offscreen");
channel.onmessage = ({ data: { id, task, file } }: MessageEvent<{ id: string; task?: Task; file: Blob }>): void => {
  if (!task) return;
  TASKS[task](file).then(
    (reply) => channel.postMessage({ answers: id, reply }),
    (error: Error) => channel.postMessage({ answers: id, error: error.message }),
  );
};
