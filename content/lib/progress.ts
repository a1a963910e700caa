// How far a saved page has been read, and going back there.
import { ask } from "./ask";
import { onTextChange } from "./changes";
import { shared } from "./instance";
import { isMain, mainScroller, scrollRoom, scrollToRange, viewOf, windowScroller } from "./scrolling";
import { elementOf, PageText } from "./text";

/** How far down the view the line being read is taken to be: below most sticky headers. */
const READING_LINE = 0.15;
const ANCHOR_LENGTH = 120;
const SETTLE_MS = 150;
const REPORT_MS = 1500;
/** How long a page may go on rendering, and still be scrolled to where reading stopped. */
const RESUME_MS = 30_000;

export function trackProgress(source: string, signal: AbortSignal): void {
  let unsent: { percent: number; anchor: string } | undefined;
  let [measuring, reporting] = [0, 0];

  function report(): void {
    if (unsent) void ask({ Reader: { Scrolled: { source, ...unsent } } });
    unsent = undefined;
  }

  // Measured soon and sent later, so that there is something to send if the page is left.
  function measure(box: Element): void {
    if (signal.aborted || !isMain(box)) return;
    unsent = { percent: Math.max(0, Math.min(100, Math.round((100 * box.scrollTop) / scrollRoom(box)))), anchor: wordsInView(box) };
    reporting = window.setTimeout(report, REPORT_MS);
  }

  function onScroll({ target }: Event): void {
    // Until the user acts, it is the page or the browser that scrolls.
    if (!shared.actedAt) return;
    [measuring, reporting].forEach(clearTimeout);
    reporting = window.setTimeout(report, REPORT_MS);
    measuring = window.setTimeout(measure, SETTLE_MS, target instanceof Element ? target : windowScroller());
  }

  addEventListener("scroll", onScroll, { capture: true, passive: true, signal });
  addEventListener("pagehide", report, { signal });
  document.addEventListener("visibilitychange", report, { signal });
  signal.addEventListener("abort", report);
}

/** Goes to the stored words, or to the percentage while they are missing, until the user acts. */
export function resume(percent: number, pageSignal: AbortSignal): void {
  const signal = AbortSignal.any([pageSignal, AbortSignal.timeout(RESUME_MS)]);
  async function go(): Promise<void> {
    if (shared.actedAt || signal.aborted) return;
    const page = await PageText.read();
    const start = await ask<number | null>({ Reader: { LocateProgress: { text: page.text } } });
    if (shared.actedAt || signal.aborted) return;
    const range = typeof start === "number" ? page.range(start, start + 1) : undefined;
    if (range?.getClientRects().length) return scrollToRange(range, READING_LINE);
    const box = mainScroller();
    box?.scrollTo({ top: (scrollRoom(box) * percent) / 100, behavior: "instant" });
  }
  onTextChange(signal, go);
  // Images that arrive late move the text.
  addEventListener("load", () => void go(), { signal });
  void go();
}

function wordsInView(box: Element): string {
  const view = viewOf(box);
  for (let y = view.top + view.height * READING_LINE + 4; y < view.bottom; y += 16) {
    for (const across of [0.5, 0.3]) {
      const caret = document.caretPositionFromPoint(view.left + view.width * across, y);
      if (!(caret?.offsetNode instanceof Text) || !box.contains(caret.offsetNode) || isPinned(caret.offsetNode, box)) continue;
      const words = wordsFrom(caret.offsetNode, caret.offset, box);
      if (words) return words;
    }
  }
  return "";
}

function isPinned(node: Node, box: Element): boolean {
  for (let outer = elementOf(node); outer && outer !== box; outer = outer.parentElement) {
    if (/fixed|sticky/.test(getComputedStyle(outer).position)) return true;
  }
  return false;
}

function wordsFrom(node: Text, offset: number, box: Element): string {
  const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  walker.currentNode = node;
  let words = node.data.slice(node.data.lastIndexOf(" ", Math.max(0, offset - 1)) + 1).slice(0, 4 * ANCHOR_LENGTH);
  if (!words.trim() || !node.data.includes(" ")) words = node.data.slice(Math.min(offset, node.length - 1));
  while (words.length < ANCHOR_LENGTH && walker.nextNode()) {
    if (elementOf(walker.currentNode)?.checkVisibility()) words += (walker.currentNode as Text).data.replace(/\s+/g, " ");
  }
  return words.replace(/\s+/g, " ").trim().slice(0, ANCHOR_LENGTH).toWellFormed();
}
