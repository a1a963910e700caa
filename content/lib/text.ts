// The page as one string, with a line break between blocks, and the way from offsets to the DOM and back.
import type { Passage } from "./messages";

const SKIPPED = new Set(["script", "style", "noscript", "template", "textarea", "select", "iframe", "rt", "annotation", "title"]);
/** Kept even while hidden, as a folded section may open. Hidden words within a line are left out. */
const SECTIONS = /^(div|section|article|main|aside|details|p|[uod]l|li|d[dt]|table|tbody|tr|blockquote|figure|h\d)$/;
const INLINE = /^(inline|contents|ruby|math)/;
const SLICE_MS = 8;

const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));
const { scheduler } = globalThis as { scheduler?: { yield(): Promise<void> } };

export class PageText {
  text = "";
  private nodes: Text[] = [];
  private starts: number[] = [];

  /** Works in slices, so that no page is held up however long it is. */
  static async read(): Promise<PageText> {
    const page = new PageText();
    const parts: string[] = [];
    let length = 0;
    const add = (part: string): void => {
      parts.push(part);
      length += part.length;
    };
    const pending: ([Node, boolean] | "\n")[] = document.body ? [[document.body, false]] : [];
    let sliceEnd = performance.now() + SLICE_MS;
    for (let next = pending.pop(), count = 0; next; next = pending.pop()) {
      if (++count % 64 === 0 && performance.now() > sliceEnd) {
        await (scheduler?.yield() ?? pause());
        sliceEnd = performance.now() + SLICE_MS;
      }
      if (next === "\n") {
        if (parts.at(-1) !== next) add(next);
        continue;
      }
      const [node, keepsLines] = next;
      if (node.nextSibling && node !== document.body) pending.push([node.nextSibling, keepsLines]);
      if (node instanceof Text) {
        if (!/\S/.test(node.data)) {
          if (node.data && parts.at(-1) !== "\n") add(keepsLines && node.data.includes("\n") ? "\n" : " ");
          continue;
        }
        page.nodes.push(node);
        page.starts.push(length);
        add(keepsLines ? node.data : node.data.replaceAll("\n", " "));
      } else if (node instanceof Element && !SKIPPED.has(node.localName)) {
        const { display, whiteSpace } = getComputedStyle(node);
        if (display === "none" && !SECTIONS.test(node.localName)) continue;
        const edge = node.localName === "br" || !INLINE.test(display) ? (["\n"] as const) : [];
        pending.push(...edge);
        if (node.firstChild) pending.push([node.firstChild, /^(pre|break)/.test(whiteSpace)], ...edge);
      }
    }
    page.text = parts.join("").toWellFormed();
    return page;
  }

  /** Undefined when the page has changed there since it was read. */
  range(start: number, end: number): Range | undefined {
    const [first, last] = [start, end - 1].map((offset) => this.firstWhere((index) => this.starts[index] > offset) - 1);
    if (!this.nodes[first]?.isConnected || !this.nodes[last]?.isConnected) return undefined;
    const range = new Range();
    range.setStart(this.nodes[first], Math.min(start - this.starts[first], this.nodes[first].length));
    range.setEnd(this.nodes[last], Math.min(end - this.starts[last], this.nodes[last].length));
    return range;
  }

  passage(range: Range): Passage {
    const { startContainer, startOffset, endContainer, endOffset } = range;
    return { text: this.text, start: this.offsetOf(startContainer, startOffset), end: this.offsetOf(endContainer, endOffset) };
  }

  offsetOf(container: Node, offset: number): number {
    const own = container instanceof Text ? this.nodes.indexOf(container) : -1;
    if (own >= 0) return this.starts[own] + offset;
    const point = new Range();
    point.setStart(container, offset);
    const isAfter = (node: Text): boolean => node.getRootNode() === container.getRootNode() && point.comparePoint(node, 0) >= 0;
    return this.starts[this.firstWhere((index) => isAfter(this.nodes[index]))] ?? this.text.length;
  }

  private firstWhere(holds: (index: number) => boolean): number {
    let [low, high] = [0, this.nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

export const elementOf = (node: Node): Element | null => (node instanceof Element ? node : node.parentElement);

/** A copy of the selection's range, if it holds any words. */
export function selectedRange(): Range | undefined {
  const selection = getSelection();
  const range = selection?.rangeCount && selection.toString().trim() ? selection.getRangeAt(0) : undefined;
  return range && !range.collapsed ? range.cloneRange() : undefined;
}
