// Added to a page that is saved, has highlights, or on which text was selected.
import { ask, demand, showPanel } from "./lib/ask";
import { openFrame } from "./lib/frame";
import { claim } from "./lib/instance";
import { attempt, button, fixture, icon, isOurs } from "./lib/layer";
import { Marks } from "./lib/marks";
import type { PageState, ToReader } from "./lib/messages";
import { hostsPdfReader } from "./lib/pdf";
import { resume, trackProgress } from "./lib/progress";
import { trackTime } from "./lib/sessions";
import { selectedRange } from "./lib/text";
import { Toolbar } from "./lib/toolbar";

const INTERACTIVE = "a[href], button, input, textarea, select, summary, label, [role=button], [contenteditable]";

function start(signal: AbortSignal): void {
  const marks = new Marks(signal);
  const toolbar = new Toolbar(signal, async (passage, range) => showNote(await demand<string>({ StartNote: passage }), range));
  const showEdgeButton = fixture(button("Saved in Sidenote. Open the panel", "edge", () => showPanel("open"), icon("bookmark")), signal);
  let reading: { source: string; life: AbortController } | undefined;
  let queue = parsed();

  const refresh = (): Promise<void> => (queue = queue.then(readState).catch(console.error));

  async function readState(): Promise<void> {
    if (hostsPdfReader()) return;
    const state = await ask<PageState>({ Reader: "State" });
    if (!state || signal.aborted) return;
    toolbar.enable(state.has_toolbar);
    follow(state.source);
    if (reading && state.resume_percent !== null) resume(state.resume_percent, reading.life.signal);
    showEdgeButton(Boolean(state.source) && state.has_edge_button);
    void marks.set(state.marks);
  }

  function follow(source: string | null): void {
    if (source === (reading?.source ?? null)) return;
    reading?.life.abort();
    reading = source ? { source, life: new AbortController() } : undefined;
    if (!reading) return;
    trackProgress(reading.source, reading.life.signal);
    const { source: read } = reading;
    trackTime((started, millis) => void ask({ Reader: { Read: { source: read, started, millis } } }), reading.life.signal);
  }

  function editHighlight(event: MouseEvent): void {
    const { target, clientX, clientY } = event;
    if (!event.isTrusted || isOurs(event) || selectedRange() || !(target instanceof Element) || target.closest(INTERACTIVE)) return;
    const id = marks.at(clientX, clientY, target);
    const range = id && marks.rangeOf(id);
    if (range) attempt(async () => showNote(await demand<string>({ OpenNote: { id } }), range));
  }

  function hear(message: ToReader, _sender: unknown, respond: (reply: unknown) => void): void {
    if (message === "Refresh") {
      void refresh();
      respond(true);
    } else if (message === "Report") respond(marks.found());
    else if (typeof message === "object" && "JumpTo" in message) respond(marks.jumpTo(message.JumpTo.id));
  }

  chrome.runtime.onMessage.addListener(hear);
  addEventListener("click", editHighlight, { capture: true, signal });
  addEventListener("pageshow", (event) => event.persisted && refresh(), { signal });
  // The scrolling that an in-app navigation does is no progress in the page that was left.
  let address = location.pathname + location.search;
  const onNavigation = (): void => {
    if (address !== location.pathname + location.search) follow(null);
    address = location.pathname + location.search;
    void refresh();
  };
  (globalThis as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", onNavigation, { signal });
  signal.addEventListener("abort", () => follow(null));
  void refresh().then(() => toolbar.show());
}

/** The worker adds this script as soon as a tab has its address. */
function parsed(): Promise<void> {
  return new Promise((done) => (document.readyState === "loading" ? document.addEventListener("readystatechange", () => done(), { once: true }) : done()));
}

function showNote(ticket: string, range: Range): void {
  const onKeep = (): void => attempt(() => demand({ KeepNote: { ticket } }));
  openFrame({ ticket, title: "Note", beside: () => range.getBoundingClientRect(), onKeep });
}

claim("reader", start);

export default null;
