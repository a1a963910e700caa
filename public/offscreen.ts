import { copyNow } from "./clipboard";

chrome.runtime.onMessage.addListener((request: { copy?: { text: string; html?: string } }, sender, respond) => {
  if (request.copy && sender.origin === location.origin) respond(copyNow(request.copy.text, request.copy.html));
});
