// The open PDF, and what the library knows of it.
import type { Pdf } from "../../adapters/pdf/document";
import { readPage, type Page, type PageText } from "../../adapters/pdf/lines";
import type { Viewer } from "../../adapters/pdf/viewer";
import { call } from "../call";
import type { OpenPdf, PdfState } from "./messages";
import { attempt, toast } from "./ui";

const FOLLOWED = ["note", "file", "source", "settings"];
const MOST_PAGES_HELD = 30;

export interface Opened {
  pdf: Pdf;
  viewer: Viewer;
  bytes: Blob;
  password: string;
  identity: OpenPdf;
  tab: chrome.tabs.Tab;
}

export class Session {
  state: PdfState = { source: null, title: null, labels: null, is_corrected: false, position: null, marks: [], other_copy: null, theme: "system" };
  readonly #listeners: (() => void)[] = [];
  readonly #texts = new Map<number, Promise<PageText>>();
  readonly #changes = new BroadcastChannel("changes");
  #asked = 0;
  #shown = 0;
  #saving?: Promise<void>;

  constructor(readonly opened: Opened) {
    this.#changes.onmessage = ({ data }: MessageEvent<string>): void => {
      const { kinds } = JSON.parse(data) as { kinds: string[] };
      if (kinds.some((kind) => FOLLOWED.includes(kind))) void attempt(() => this.refresh());
    };
  }

  /** Sends a message about this PDF to the worker. */
  call<Reply = null>(name: string, fields: object = {}): Promise<Reply> {
    return call("core", name, { pdf: this.opened.identity, ...fields });
  }

  /** Tells open panels. */
  announce(topic: string): void {
    this.#changes.postMessage(JSON.stringify({ kinds: [topic], ids: [] }));
  }

  /** Runs `listener` now, and whenever that part of the state changes. */
  follow(part: (state: PdfState) => unknown, listener: () => void): void {
    let seen: string | undefined;
    const check = (): void => {
      const [before, now] = [seen, JSON.stringify([part(this.state)])];
      seen = now;
      if (now !== before) listener();
    };
    this.#listeners.push(check);
    check();
  }

  /** Resolves once the state is at least as new as this call. */
  async refresh(): Promise<void> {
    const asked = ++this.#asked;
    const state = await this.call<PdfState>("ReadPdfState");
    if (asked < this.#shown) return;
    [this.state, this.#shown] = [state, asked];
    this.#listeners.forEach((listener) => listener());
  }

  /** Stores the file and its source, unless the library has them. */
  async save(): Promise<void> {
    if (this.state.source) return;
    this.#saving ??= (async () => {
      await call("capture", "SaveTab", { tab_id: this.opened.tab.id });
      await this.refresh();
      toast("Saved to Sidenote");
    })().finally(() => (this.#saving = undefined));
    return this.#saving;
  }

  text(index: number): Promise<PageText> {
    if (this.#texts.size > MOST_PAGES_HELD) this.#texts.clear();
    if (!this.#texts.has(index)) this.#texts.set(index, readPage(this.opened.pdf, index));
    return this.#texts.get(index) as Promise<PageText>;
  }

  /** Those of these pages that exist and can be read. */
  async pages(first: number, last: number): Promise<Page[]> {
    const indexes = Array.from({ length: last - first + 1 }, (_, step) => first + step);
    const texts = await Promise.allSettled(indexes.filter((index) => index >= 0 && index < this.opened.pdf.numPages).map((index) => this.text(index)));
    return texts.flatMap((text) => (text.status === "fulfilled" ? text.value.page : []));
  }
}
