import { copyNow } from "./clipboard";

chrome.runtime.onMessage.addListener((request: { copy?: { text: string; html?: string } }, sender, respond) => {
  // A message from the service worker has an address but no origin.
  if (request.copy && sender.url === `${location.origin}/worker.js`) respond(copyNow(request.copy.text, request.copy.html));
});

const files = new BroadcastChannel("files");
files.onmessage = ({ data }: MessageEvent<unknown>): void => {
  if (!(data instanceof Blob)) return;
  const url = URL.createObjectURL(data);
  files.postMessage(url);
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
};
