// pdf.js's viewer, behind the few operations that the reader needs. Pages count from 0.
import { AnnotationEditorType, AnnotationMode } from "pdfjs-dist/legacy/build/pdf.mjs";
import { EventBus, LinkTarget, PDFFindController, PDFLinkService, PDFViewer, type PDFPageView } from "pdfjs-dist/legacy/web/pdf_viewer.mjs";
import type { Pdf } from "./document";
import { rectBetween, type Area, type Rect } from "./lines";

export interface Position {
  page: number;
  point: [number, number];
  zoom: string;
  rotation: number;
}

export type Destination = string | unknown[];

interface Events {
  pagerendered: { pageNumber: number; error?: Error };
  pagechanging: object;
  scalechanging: object;
  updateviewarea: object;
  updatefindcontrolstate: FindState;
  updatefindmatchescount: FindState;
}

interface FindState {
  state?: number;
  matchesCount: { current: number; total: number };
}

export class Viewer {
  readonly #events = new EventBus();
  readonly #links = new PDFLinkService({ eventBus: this.#events, externalLinkTarget: LinkTarget.BLANK, ignoreDestinationZoom: true });
  readonly #viewer: PDFViewer;
  /** Called before each jump that Back should undo. */
  beforeJump = (): void => undefined;

  constructor(readonly container: HTMLDivElement) {
    const [eventBus, linkService] = [this.#events, this.#links];
    this.#viewer = new PDFViewer({
      container,
      eventBus,
      linkService,
      findController: new PDFFindController({ eventBus, linkService }),
      annotationMode: AnnotationMode.ENABLE_STORAGE,
      annotationEditorMode: AnnotationEditorType.DISABLE,
      imageResourcesPath: "/pdfjs/images/",
    });
    linkService.setViewer(this.#viewer);
    const ignore = (): void => undefined;
    linkService.setHistory({ pushCurrentPosition: () => this.beforeJump(), push: ignore, pushPage: ignore, back: ignore, forward: ignore });
    // A zoom such as "page-width" is worked out only when it is set.
    new ResizeObserver(() => this.#viewer.pagesCount > 0 && this.zoom && (this.zoom = String(this.zoom))).observe(container);
  }

  /** Resolves when the pages have their places, before any is drawn. */
  show(pdf: Pdf, start: () => void): Promise<void> {
    return new Promise((resolve) => {
      this.#events.on("pagesinit", () => resolve(start()));
      this.#viewer.setDocument(pdf);
      this.#links.setDocument(pdf);
    });
  }

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void {
    this.#events.on(name, listener);
  }

  get page(): number {
    return this.#viewer.currentPageNumber - 1;
  }

  set page(index: number) {
    this.#viewer.currentPageNumber = Math.max(1, Math.min(index + 1, this.#viewer.pagesCount));
  }

  get zoom(): string {
    return this.#viewer.currentScaleValue;
  }

  set zoom(value: string) {
    this.#viewer.currentScaleValue = value;
  }

  get scale(): number {
    return this.#viewer.currentScale;
  }

  get position(): Position | null {
    const { _location: at, pagesRotation: rotation } = this.#viewer;
    return at ? { page: at.pageNumber - 1, point: [Math.round(at.left), Math.round(at.top)], zoom: String(this.zoom), rotation } : null;
  }

  get scrollsSideways(): boolean {
    return this.#viewer.isHorizontalScrollbarEnabled;
  }

  /** Keeps the present zoom and rotation. */
  goTo({ page, point }: Pick<Position, "page" | "point">): void {
    this.#viewer.scrollPageIntoView({ pageNumber: page + 1, destArray: [null, { name: "XYZ" }, ...point, null], allowNegativeOffset: true });
  }

  /** Scrolls an area to a third of the way down the view. */
  reveal({ page, rect }: Area): void {
    this.goTo({ page, point: [rect[0], rect[3]] });
    this.container.scrollBy(-this.container.clientWidth / 3, -this.container.clientHeight / 3);
  }

  goToDestination(destination: Destination): void {
    void this.#links.goToDestination(destination);
  }

  /** Takes the fragment of a PDF's address, such as `page=3` or a destination's name. */
  followFragment(fragment: string): void {
    this.#links.setHash(fragment);
  }

  zoomBy(change: { steps: number } | { scaleFactor: number; origin: number[] }): void {
    this.#viewer.updateScale({ drawingDelay: 150, ...change });
  }

  rotateBy(degrees: number): void {
    this.#viewer.pagesRotation = (this.#viewer.pagesRotation + degrees + 360) % 360;
  }

  find(query: string, step?: "next" | "previous"): void {
    this.#events.dispatch("find", { type: step ? "again" : "", query, highlightAll: true, findPrevious: step === "previous" });
  }

  endFinding(): void {
    this.#events.dispatch("findbarclose", {});
  }

  redraw(): void {
    this.#viewer.refresh();
  }

  /** The pages that are drawn or kept ready. */
  drawnPages(): number[] {
    return [...this.#viewer.getCachedPageViews()].map((view: PDFPageView) => Number(view.id) - 1);
  }

  pageElement(index: number): HTMLElement | undefined {
    return this.#view(index)?.div;
  }

  pageOf(node: Node | null): number | undefined {
    const number = (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>(".page")?.dataset.pageNumber;
    return number ? Number(number) - 1 : undefined;
  }

  /** Left, top, right and bottom, as shares of the page as it is shown. */
  sharesOf({ page, rect }: Area): Rect {
    const { viewport } = this.#view(page) as PDFPageView;
    const [left, top, right, bottom] = rectBetween(viewport.convertToViewportPoint(rect[0], rect[1]), viewport.convertToViewportPoint(rect[2], rect[3]));
    return [left / viewport.width, top / viewport.height, right / viewport.width, bottom / viewport.height];
  }

  /** A point of the window in a page's own coordinates. */
  pointOn(page: number, x: number, y: number): number[] {
    const { div, viewport } = this.#view(page) as PDFPageView;
    const { left, top } = div.getBoundingClientRect();
    const within = (offset: number, length: number): number => Math.max(0, Math.min(offset / length, 1));
    return viewport.convertToPdfPoint(within(x - left - div.clientLeft, div.clientWidth) * viewport.width, within(y - top - div.clientTop, div.clientHeight) * viewport.height);
  }

  #view(index: number): PDFPageView | undefined {
    return this.#viewer.getPageView(index);
  }
}
