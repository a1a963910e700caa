// An extension frame on the page: what is typed or shown in it, the page can neither read nor react to.
import { demand } from "./ask";
import { shared } from "./instance";
import { attempt, element, isOurs, mount, placeBeside, toast } from "./layer";

/** What `public/frame` tells the page. */
export interface FromFrame {
  ticket: string;
  height?: number;
  close?: { isKept: boolean; toast?: string };
}

interface Options {
  ticket: string;
  title: string;
  /** Without it, the frame is at the top of the view. */
  beside?: () => DOMRect;
  onKeep?(): void;
}

/** Time for a hidden frame to finish saving. */
const LINGER_MS = 3000;

export function openFrame({ ticket, title, beside, onKeep }: Options): void {
  shared.closeFrame?.();
  const focused = deepestFocus();
  const frame = element("iframe", { className: beside ? "frame" : "frame centred", title, src: `${chrome.runtime.getURL("frame.html")}#${ticket}` });
  const remove = mount(frame, "closed");
  const { host } = frame.getRootNode() as ShadowRoot;
  const open = new AbortController();
  const place = (): void => beside && placeBeside(frame, beside());

  function close(isKept: boolean, givesFocusBack: boolean): void {
    open.abort();
    shared.closeFrame = undefined;
    chrome.runtime?.onMessage.removeListener(hear);
    frame.style.display = "none";
    setTimeout(remove, LINGER_MS);
    if (givesFocusBack) focus(focused);
    if (isKept) onKeep?.();
  }

  function hear({ Frame: message }: { Frame?: FromFrame }): void {
    if (message?.ticket !== ticket) return;
    if (message.height) frame.style.height = `${message.height}px`;
    place();
    if (message.close) close(message.close.isKept, true);
    if (message.close?.toast) toast(message.close.toast);
  }

  async function checkLoaded(): Promise<void> {
    if (!open.signal.aborted && !(await demand<boolean>({ FrameLoaded: { ticket } }))) remove();
  }

  shared.closeFrame = () => close(true, true);
  chrome.runtime.onMessage.addListener(hear);
  frame.addEventListener("load", () => attempt(checkLoaded), { once: true });
  const options = { capture: true, passive: true, signal: open.signal };
  addEventListener("pointerdown", (event) => event.isTrusted && event.target !== host && close(true, isOurs(event)), options);
  addEventListener("keydown", (event) => event.isTrusted && event.key === "Escape" && close(true, true), options);
  addEventListener("scroll", place, options);
  addEventListener("resize", place, options);
  place();
  frame.focus();
}

function deepestFocus(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

function focus(target: Element | null): void {
  window.focus();
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  // Google Docs takes its typing in a hidden frame.
  if (target instanceof HTMLIFrameElement) target.contentWindow?.focus();
}
