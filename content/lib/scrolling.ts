// Scrolling, whether it is the window that scrolls or a box within it.
import { elementOf } from "./text";

export const windowScroller = (): Element => document.scrollingElement ?? document.documentElement;

export const scrollRoom = (box: Element): number => box.scrollHeight - box.clientHeight;

/** The part of the view in which a scroller shows its content. */
export function viewOf(box: Element): DOMRect {
  if (box === windowScroller()) return new DOMRect(0, 0, innerWidth, innerHeight);
  const { left, top, right, bottom } = box.getBoundingClientRect();
  const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
  return new DOMRect(x, y, Math.min(right, innerWidth) - x, Math.min(bottom, innerHeight) - y);
}

/** Whether a scroller is large enough to hold the article, and is no menu or code sample. */
export function isMain(box: Element): boolean {
  const { width, height } = viewOf(box);
  return scrollRoom(box) > 0 && width > innerWidth * 0.35 && height > innerHeight * 0.35 && !box.matches("textarea, pre");
}

/** The main scroller with the most to scroll, among those behind the middle of the view. */
export function mainScroller(): Element | undefined {
  const boxes = scrollersAround(document.elementFromPoint(innerWidth / 2, innerHeight / 2));
  return boxes.filter(isMain).sort((a, b) => scrollRoom(b) - scrollRoom(a))[0];
}

/** Brings a range to `fraction` of the way down its scroller, and that scroller into view. */
export function scrollToRange(range: Range, fraction: number): void {
  const start = elementOf(range.startContainer);
  for (let folded = start?.closest("details"); folded; folded = folded.parentElement?.closest("details")) folded.open = true;
  scrollersAround(start).forEach((box, depth) => {
    const target = range.getBoundingClientRect();
    const { top, height } = box === windowScroller() ? viewOf(box) : box.getBoundingClientRect();
    if (depth > 0 && target.top >= top && target.top < top + height * 0.9) return;
    box.scrollBy({ top: target.top - top - height * fraction, behavior: "instant" });
  });
}

function scrollersAround(inner: Element | null): Element[] {
  const boxes = [];
  for (let box = inner; box && box !== document.documentElement; box = box.parentElement) {
    if (box !== windowScroller() && scrollRoom(box) > 0 && /auto|scroll/.test(getComputedStyle(box).overflowY)) boxes.push(box);
  }
  return [...boxes, windowScroller()];
}
