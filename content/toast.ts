// Shows the outcome of a shortcut on the page, as the panel may be closed.
import { toast } from "./lib/layer";

chrome.runtime.onMessage.addListener(function once(message: { Toast?: { text: string; failed: boolean } }, _sender, respond) {
  if (!message.Toast) return;
  chrome.runtime.onMessage.removeListener(once);
  toast(message.Toast.text, message.Toast.failed);
  respond(null);
});

export default null;
