// Capturing a figure: drag a rectangle, or move one with the arrow keys.
import { asPng, draw } from "../../adapters/pdf/images";
import { piecesUnder, rectBetween, type Area } from "../../adapters/pdf/lines";
import type { Comments } from "./comments";
import { newId } from "./messages";
import type { Session } from "./session";
import { attempt, element, find, notice, onClick } from "./ui";

const SMALLEST_PX = 8;
const STEP_PX = 12;
const ARROWS: Record<string, [number, number]> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A `blob:` address of what an area shows, at about 200 dots an inch. */
export async function pictureOf(session: Session, { page, rect }: Area): Promise<string> {
  return URL.createObjectURL(await asPng(await draw(session.opened.pdf, page, { rect, scale: 3, longest: 2400 })));
}

export function enableFigures(session: Session, comments: Comments): void {
  const [{ viewer }, toggle, frame] = [session.opened, find("#figure"), element("div", "figure-frame")];
  /** In the window's coordinates. */
  let drawn: { page: number; box: DOMRect } | undefined;
  const isOn = (): boolean => toggle.ariaPressed === "true";

  function setOn(on: boolean): void {
    toggle.ariaPressed = String(on);
    document.body.classList.toggle("capturing", on);
    notice("figure", on ? "Drag around a figure. Or move a frame with the arrow keys, size it with Shift, and press Enter." : undefined);
    show(undefined);
    viewer.container.focus();
  }

  function show(next: typeof drawn): void {
    drawn = next;
    if (!next) return frame.remove();
    const { left, top, right, bottom } = next.box;
    Object.assign(frame.style, { left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` });
    document.body.append(frame);
  }

  async function capture(): Promise<void> {
    if (!drawn || Math.min(Math.abs(drawn.box.width), Math.abs(drawn.box.height)) < SMALLEST_PX) return show(undefined);
    const { page, box } = drawn;
    const area = { page, rect: rectBetween(viewer.pointOn(page, box.left, box.top), viewer.pointOn(page, box.right, box.bottom)) };
    setOn(false);
    const [id, image] = [newId(), await pictureOf(session, area)];
    const [left, bottom, right, top] = area.rect;
    const line = piecesUnder(await session.text(page), [[left, bottom - 40, right, top]])[0]?.line ?? 0;
    await session.call("MarkFigure", { id, area, line, image, color: comments.lastColor }).finally(() => URL.revokeObjectURL(image));
    await session.refresh();
    comments.open(id);
    await session.save();
  }

  function onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!isOn() || !(arrow || ["Enter", "Escape"].includes(event.key)) || event.target !== viewer.container) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") return setOn(false);
    if (event.key === "Enter") return void attempt(capture);
    const view = viewer.container.getBoundingClientRect();
    const { x, y, width, height } = drawn?.box ?? new DOMRect(view.x + view.width / 2 - 100, view.y + view.height / 2 - 75, 200, 150);
    const [across, down] = arrow.map((step) => step * STEP_PX);
    const box = event.shiftKey ? new DOMRect(x, y, width + across, height + down) : new DOMRect(x + across, y + down, width, height);
    show({ page: viewer.pageOf(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)) ?? viewer.page, box });
  }

  onClick("#figure", () => setOn(!isOn()));
  addEventListener("keydown", onKey, { capture: true });
  viewer.container.addEventListener("pointerdown", (start) => {
    const page = viewer.pageOf(start.target as Node);
    if (!isOn() || page === undefined || start.button !== 0) return;
    start.preventDefault();
    const drag = new AbortController();
    const follow = ({ x, y }: PointerEvent): void => show({ page, box: new DOMRect(start.x, start.y, x - start.x, y - start.y) });
    addEventListener("pointermove", follow, drag);
    addEventListener("pointerup", () => (drag.abort(), void attempt(capture)), drag);
  });
}
