// The outline and the thumbnails. Each is made when it is first shown.
import { draw } from "../../adapters/pdf/images";
import type { Destination } from "../../adapters/pdf/viewer";
import type { PageNumbers } from "./page-numbers";
import type { Session } from "./session";
import { button, element, find, onClick } from "./ui";

interface Heading {
  title: string;
  dest: Destination | null;
  items: Heading[];
}

const THUMBNAIL_PX = 170;

export function enableSidebar(session: Session, numbers: PageNumbers): void {
  const sidebar = find("#sidebar");
  let hasOutline: Promise<boolean> | undefined;

  function show(part: "outline" | "thumbnails"): void {
    for (const name of ["outline", "thumbnails"]) {
      find(`#${name}`).hidden = name !== part;
      find(`#show-${name}`).ariaPressed = String(name === part);
    }
    if (part === "thumbnails" && !find("#thumbnails").hasChildNodes()) fillThumbnails(session, numbers);
  }

  onClick("#show-outline", () => show("outline"));
  onClick("#show-thumbnails", () => show("thumbnails"));
  onClick("#sidebar-toggle", async () => {
    sidebar.hidden = !sidebar.hidden;
    find("#sidebar-toggle").ariaPressed = String(!sidebar.hidden);
    if (!hasOutline) show((await (hasOutline = fillOutline(session))) ? "outline" : "thumbnails");
  });
}

async function fillOutline({ opened: { pdf, viewer } }: Session): Promise<boolean> {
  const list = (headings: Heading[], depth: number): HTMLElement => element("ul", "choices", ...headings.map((heading) => entry(heading, depth)));
  function entry({ title, dest, items }: Heading, depth: number): HTMLElement {
    const link = dest ? button(title, () => viewer.goToDestination(dest), "") : element("p", "", title);
    return element("li", "", Object.assign(link, { dir: "auto" }), ...(items.length > 0 && depth < 8 ? [list(items, depth + 1)] : []));
  }
  const headings = ((await pdf.getOutline().catch(() => null)) ?? []) as Heading[];
  find("#outline").append(headings.length > 0 ? list(headings, 0) : element("p", "muted pad", "This PDF has no outline."));
  return headings.length > 0;
}

function fillThumbnails({ opened: { pdf, viewer } }: Session, numbers: PageNumbers): void {
  const list = find("#thumbnails");
  const inView = new Set<Element>();
  let drawing = Promise.resolve();

  function onScroll(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      target.replaceChildren();
      if (isIntersecting) drawSoon(target);
      else inView.delete(target);
    }
  }

  /** One at a time, skipping those that have been scrolled past meanwhile. */
  function drawSoon(frame: Element): void {
    inView.add(frame);
    const picture = { scale: 1, longest: THUMBNAIL_PX * devicePixelRatio };
    const drawOne = async (): Promise<void> => void (inView.has(frame) && frame.replaceChildren(await draw(pdf, frames.indexOf(frame), picture)));
    drawing = drawing.then(drawOne).catch(console.warn);
  }

  const observer = new IntersectionObserver(onScroll, { root: list, rootMargin: "300px" });
  const frames: Element[] = Array.from({ length: pdf.numPages }, () => element("span", "thumbnail"));
  const captions = frames.map(() => element("span", "count"));
  const links = frames.map((frame, page) => {
    const link = button("", () => (viewer.beforeJump(), (viewer.page = page)), "");
    link.append(frame, captions[page]);
    list.append(element("li", "", link));
    observer.observe(frame);
    return link;
  });
  const markCurrent = (): void => {
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    links[viewer.page].ariaCurrent = "page";
    links[viewer.page].scrollIntoView({ block: "nearest" });
  };
  numbers.onChange = () => captions.forEach((caption, page) => (caption.textContent = numbers.label(page) || `#${page + 1}`));
  numbers.onChange();
  viewer.on("pagechanging", markCurrent);
  markCurrent();
}
