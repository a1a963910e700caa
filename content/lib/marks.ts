// Painting highlights with the CSS Custom Highlight API, which leaves the page's DOM alone.
import { ask } from "./ask";
import { onTextChange } from "./changes";
import { COLOURS } from "./colours";
import type { Found, Mark, Place } from "./messages";
import { scrollToRange } from "./scrolling";
import { PageText } from "./text";

const FLASH_MS = 1200;

export class Marks {
  private marks: Mark[] = [];
  /** The last answer, which holds for as long as the text and the highlights are the same. */
  private located?: { text: string; ids: string[]; places: Place[] };
  private ranges = new Map<string, Range>();
  private watching?: AbortController;
  private queue = Promise.resolve();

  constructor(private signal: AbortSignal) {
    signal.addEventListener("abort", () => {
      this.marks = [];
      this.paint();
    });
  }

  async set(marks: Mark[]): Promise<void> {
    const isSame = idsOf(marks).join() === this.located?.ids.join();
    this.marks = marks;
    this.paint();
    if (!marks.length) {
      this.watching?.abort();
      this.watching = this.located = undefined;
      return;
    }
    if (!this.watching) {
      this.watching = new AbortController();
      onTextChange(AbortSignal.any([this.signal, this.watching.signal]), () => this.locate());
    }
    if (!isSame) await this.locate();
  }

  found(): Found {
    const places = (this.located?.places ?? []).toSorted((a, b) => a.start - b.start || a.end - b.end);
    const in_order = idsOf(places);
    return { in_order, missing: (this.located?.ids ?? []).filter((id) => !in_order.includes(id)) };
  }

  rangeOf(id: string): Range | undefined {
    return this.ranges.get(id);
  }

  /** The highlight under a point; of several, the shortest, which could not be reached otherwise. */
  at(x: number, y: number, target: Node): string | undefined {
    const covers = (box: DOMRect): boolean => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    const hits = [...this.ranges].filter(([, range]) => range.intersectsNode(target) && [...range.getClientRects()].some(covers));
    return hits.sort(([, a], [, b]) => a.toString().length - b.toString().length)[0]?.[0];
  }

  jumpTo(id: string): boolean {
    const range = this.ranges.get(id);
    if (!range) return false;
    scrollToRange(range, 1 / 3);
    const flash = Object.assign(new Highlight(range), { priority: 1 });
    CSS.highlights.set("sidenote-flash", flash);
    setTimeout(() => flash.clear(), FLASH_MS);
    return true;
  }

  private locate(): Promise<void> {
    return (this.queue = this.queue.then(() => this.locateNow()).catch(console.error));
  }

  private async locateNow(): Promise<void> {
    const [ids, page, before] = [idsOf(this.marks), await PageText.read(), JSON.stringify(this.found())];
    const isKnown = this.located?.text === page.text && this.located.ids.join() === ids.join();
    const places = isKnown ? this.located?.places : await ask<Place[]>({ Reader: { Locate: { text: page.text } } });
    if (!places || this.signal.aborted) return;
    this.located = { text: page.text, ids, places };
    this.ranges.clear();
    for (const { id, start, end } of places) {
      const range = page.range(start, end);
      if (range) this.ranges.set(id, range);
    }
    this.paint();
    if (JSON.stringify(this.found()) !== before) void ask({ Reader: "Painted" });
  }

  private paint(): void {
    const ids = new Set(idsOf(this.marks));
    for (const id of this.ranges.keys()) if (!ids.has(id)) this.ranges.delete(id);
    for (const name of [...COLOURS, "noted"]) {
      const chosen = this.marks.filter((mark) => (name === "noted" ? mark.has_note : mark.color === name));
      const ranges = chosen.flatMap(({ id }) => this.ranges.get(id) ?? []);
      if (ranges.length) CSS.highlights.set(`sidenote-${name}`, new Highlight(...ranges));
      else CSS.highlights.delete(`sidenote-${name}`);
    }
  }
}

const idsOf = (items: { id: string }[]): string[] => items.map(({ id }) => id);
