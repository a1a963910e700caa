// Drawing the highlights on the pages that are in view.
import type { Area } from "../../adapters/pdf/lines";
import type { Mark } from "./messages";
import type { Session } from "./session";
import { element } from "./ui";

const POINTING_MS = 2500;

export class Marks {
  /** Called when one is chosen by keyboard. */
  onOpen: (id: string) => void = () => undefined;
  #byPage = new Map<number, { mark: Mark; area: Area }[]>();
  #pointedAt: Area[] = [];

  constructor(private readonly session: Session) {
    session.opened.viewer.on("pagerendered", ({ pageNumber }) => this.#paint(pageNumber - 1));
    session.follow(
      (state) => state.marks,
      () => {
        const placed = session.state.marks.flatMap((mark) => mark.areas.map((area) => ({ mark, area })));
        this.#byPage = Map.groupBy(placed, ({ area }) => area.page);
        this.#paintAll();
        session.announce("painted");
      },
    );
  }

  /** Scrolls to a passage, and outlines it for a moment. */
  point(areas: Area[]): void {
    const { viewer } = this.session.opened;
    viewer.beforeJump();
    viewer.reveal(areas[0]);
    this.#pointedAt = areas;
    this.#paintAll();
    setTimeout(() => this.#pointedAt === areas && ((this.#pointedAt = []), this.#paintAll()), POINTING_MS);
  }

  /** The smallest mark at a point of the window, so that one inside a figure can be reached. */
  at(page: number, x: number, y: number): Mark | undefined {
    const [across, up] = this.session.opened.viewer.pointOn(page, x, y);
    const size = ([left, bottom, right, top]: number[]): number => (right - left) * (top - bottom);
    const under = (this.#byPage.get(page) ?? []).filter(({ area: { rect } }) => rect[0] <= across && across <= rect[2] && rect[1] <= up && up <= rect[3]);
    return under.sort((a, b) => size(a.area.rect) - size(b.area.rect))[0]?.mark;
  }

  elements(id: string): HTMLElement[] {
    return [...document.querySelectorAll<HTMLElement>(`[data-mark="${CSS.escape(id)}"]`)];
  }

  #paintAll(): void {
    this.session.opened.viewer.drawnPages().forEach((page) => this.#paint(page));
  }

  #paint(page: number): void {
    const sheet = this.session.opened.viewer.pageElement(page);
    const focused = sheet?.querySelector<HTMLElement>(".marks :focus")?.dataset.mark;
    sheet?.querySelector(".marks")?.remove();
    const boxes = (this.#byPage.get(page) ?? []).map(({ mark, area }) => this.#box(mark, area));
    const pointers = this.#pointedAt.filter((area) => area.page === page).map((area) => this.#place(element("div", "pointer"), area));
    if (boxes.length + pointers.length > 0) sheet?.append(element("div", "marks", ...boxes, ...pointers));
    if (focused) this.elements(focused)[0]?.focus({ preventScroll: true });
  }

  /** The pointer passes through it to the text. A mark's first box is a button, for the keyboard. */
  #box(mark: Mark, area: Area): HTMLElement {
    const isFirst = area === mark.areas[0];
    const box = element(isFirst ? "button" : "div", isFirst && mark.comment ? "commented" : "");
    Object.assign(box.dataset, { mark: mark.id, color: mark.color, shape: mark.shape });
    if (isFirst) Object.assign(box, { ariaLabel: `${mark.shape}: ${mark.quote.slice(0, 80) || "figure"}`, onclick: () => this.onOpen(mark.id) });
    return this.#place(box, area);
  }

  #place(box: HTMLElement, area: Area): HTMLElement {
    const [left, top, right, bottom] = this.session.opened.viewer.sharesOf(area);
    box.style.inset = [top, 1 - right, 1 - bottom, left].map((share) => `${share * 100}%`).join(" ");
    return box;
  }
}
