// Shows the outcome of a shortcut on the page, as the panel may be closed.

interface Toast {
  text: string;
  failed: boolean;
}

function show({ text, failed }: Toast): void {
  const host = document.createElement("sidenote-toast");
  const box = document.createElement("div");
  box.role = "status";
  box.popover = "manual";
  box.textContent = text;
  // Set through the style object, which no page policy forbids.
  box.style.cssText = `all: initial; position: fixed; inset: 16px 16px auto auto; max-width: 320px;
    padding: 10px 14px; border-radius: 8px; color: #fff; background: ${failed ? "#a32a22" : "#1d2426"};
    font: 13px/1.4 system-ui, sans-serif; box-shadow: 0 4px 16px #0004; pointer-events: none`;
  host.attachShadow({ mode: "open" }).append(box);
  document.querySelector("sidenote-toast")?.remove();
  document.documentElement.append(host);
  box.showPopover();
  setTimeout(() => host.remove(), failed ? 8000 : 2000);
}

chrome.runtime.onMessage.addListener(function once(message: { Toast?: Toast }, _sender, respond) {
  if (!message.Toast) return;
  chrome.runtime.onMessage.removeListener(once);
  show(message.Toast);
  respond(null);
});

export default null;
