// Printed page numbers: showing them, going to one, and correcting them.
import { readText, type PdfText } from "../../adapters/pdf/text";
import { ask } from "./question";
import type { Session } from "./session";
import { attempt, find, notice, onClick } from "./ui";

/** Of a file that is not stored. Storing it reads them all. */
const MOST_PAGES_READ = 60;
const PAGES_CHECKED_FOR_TEXT = 4;

export class PageNumbers {
  /** Called when the numbers have changed. */
  onChange = (): void => undefined;
  readonly #input = find<HTMLInputElement>("#page");
  #read?: Promise<PdfText>;
  #unstored: string[] = [];

  constructor(private readonly session: Session) {
    session.opened.viewer.on("pagechanging", () => this.#show());
    session.follow((state) => [state.labels, state.source], () => void attempt(() => this.#update()));
    onClick("#correct-page", () => this.#correct());
    this.#input.onfocus = () => this.#input.select();
    this.#input.onblur = () => this.#show();
    find("#go-to").onsubmit = (event) => {
      event.preventDefault();
      void attempt(() => this.#goTo(this.#input.value.trim()));
    };
    void this.#noticeScan();
  }

  /** Empty if it is unknown. */
  label(page: number): string {
    return this.#labels[page] ?? "";
  }

  get #labels(): string[] {
    return this.session.state.labels ?? this.#unstored;
  }

  async #update(): Promise<void> {
    this.#show();
    if (!this.session.state.labels) {
      const text = await (this.#read ??= readText(this.session.opened.pdf, MOST_PAGES_READ));
      this.#unstored = await this.session.call<string[]>("NumberPages", { text });
      this.#show();
    }
    this.onChange();
  }

  #show(): void {
    const { viewer, pdf } = this.session.opened;
    const [label, place] = [this.label(viewer.page), String(viewer.page + 1)];
    const isCounted = label === place || !this.#labels.some(Boolean);
    if (document.activeElement !== this.#input) this.#input.value = isCounted ? place : label;
    find("#page-count").textContent = isCounted ? `of ${pdf.numPages}` : `(${place} of ${pdf.numPages})`;
  }

  #goTo(typed: string): void {
    const { viewer, pdf } = this.session.opened;
    const printed = this.#labels.findIndex((label) => label && label.toLowerCase() === typed.toLowerCase());
    const page = printed >= 0 ? printed : Number(typed.replace(/^#/, "")) - 1;
    if (!Number.isInteger(page) || page < 0 || page >= pdf.numPages) throw new Error(`This PDF has no page “${typed}”.`);
    viewer.beforeJump();
    viewer.page = page;
    viewer.container.focus();
  }

  async #correct(): Promise<void> {
    const { page } = this.session.opened.viewer;
    const send = async (correction: object | null): Promise<void> => {
      await this.session.save();
      await this.session.call("CorrectPage", { correction });
    };
    await ask({
      title: "Correct the page number",
      label: `The number printed on page ${page + 1} of the file`,
      hint: "The other pages count on from it, and so do your highlights. Leave it empty if this PDF has no page numbers to cite.",
      action: "Correct",
      value: this.label(page),
      accept: (label) => send({ page, label: label.trim() }),
      other: this.session.state.is_corrected ? { label: "Use the file’s numbers", run: () => send(null) } : undefined,
    });
  }

  /** The first page may be a library's cover, which has text. */
  async #noticeScan(): Promise<void> {
    const first = this.session.opened.pdf.numPages > 3 ? 1 : 0;
    const pages = await this.session.pages(first, PAGES_CHECKED_FOR_TEXT);
    if (pages.length === 0 || pages.some((page) => page.lines.some((line) => line.text.trim()))) return;
    notice("scan", "This is a scan with no text to select or search. You can still capture rectangles.");
  }
}
