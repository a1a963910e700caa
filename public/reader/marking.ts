// The toolbar beside a selection, its keys, and copying or dragging the selection as clean text.
import type { Shape } from "../../adapters/pdf/annotations";
import type { Comments } from "./comments";
import { COLOURS, type Colour } from "../../content/lib/colours";
import { newId } from "./messages";
import { readSelection, selectedRange } from "./selection";
import type { Session } from "./session";
import { attempt, find, float, isTyping, onClick, swatches, toast } from "./ui";

const SETTLE_MS = 120;

export function enableMarking(session: Session, comments: Comments): void {
  const [{ viewer }, toolbar] = [session.opened, find("#marking")];
  let [isPressed, cleanText] = [false, ""];
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function mark(shape: Shape, color: Colour, opensComment = false): Promise<void> {
    const selection = await readSelection(session);
    const id = await session.call<string>("MarkText", { id: newId(), selection, shape, color });
    comments.lastColor = color;
    getSelection()?.removeAllRanges();
    await session.refresh();
    if (opensComment) comments.open(id);
    await session.save();
  }

  async function copyQuotation(): Promise<void> {
    const selection = await readSelection(session);
    await session.save();
    await session.call("CopyQuotation", { selection });
    toast("Quotation copied");
  }

  function place(): void {
    const range = isPressed ? undefined : selectedRange(viewer);
    const lastLine = [...(range?.getClientRects() ?? [])].findLast((box) => box.width > 0 && box.height < innerHeight / 4);
    if (lastLine) float(toolbar, lastLine);
    else toolbar.hidden = true;
  }

  /** A copy or a drag must have its text at once, so that is asked for beforehand. */
  async function settle(): Promise<void> {
    place();
    const asked = timer;
    if (isPressed || !selectedRange(viewer)) return;
    const described = await readSelection(session).then((selection) => session.call<{ exact: string }>("DescribeSelection", { selection })).catch(() => null);
    if (asked === timer) cleanText = described?.exact ?? "";
  }

  function onChange(): void {
    clearTimeout(timer);
    [toolbar.hidden, cleanText, timer] = [true, "", setTimeout(settle, SETTLE_MS)];
  }

  function giveCleanText(data: DataTransfer | null): boolean {
    if (!cleanText || !selectedRange(viewer)) return false;
    data?.clearData();
    data?.setData("text/plain", cleanText);
    return true;
  }

  const actions: Record<string, () => Promise<void>> = {
    ...Object.fromEntries(COLOURS.map((color, place) => [place + 1, () => mark("highlight", color)])),
    u: () => mark("underline", comments.lastColor),
    c: () => mark("highlight", comments.lastColor, true),
    q: copyQuotation,
  };
  find("#marking .swatches").append(...swatches((color) => `Highlight in ${color}`, (color) => mark("highlight", color)));
  for (const [selector, key] of [["#underline", "u"], ["#comment", "c"], ["#quote", "q"]]) onClick(selector, actions[key]);
  toolbar.onmousedown = (event) => event.preventDefault();

  document.addEventListener("selectionchange", onChange);
  viewer.container.addEventListener("scroll", () => toolbar.hidden || place(), { passive: true });
  viewer.container.addEventListener("pointerdown", () => (isPressed = true));
  for (const name of ["pointerup", "pointercancel"]) addEventListener(name, () => isPressed && ((isPressed = false), void settle()));
  addEventListener("dragstart", (event) => giveCleanText(event.dataTransfer));
  const onCopy = (event: ClipboardEvent): void => {
    if (isTyping(event) || !giveCleanText(event.clipboardData)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("copy", onCopy, { capture: true });
  addEventListener("keydown", (event) => {
    const action = !isTyping(event) && !event.ctrlKey && !event.metaKey && !event.altKey && !event.repeat && actions[event.key];
    if (!action || !selectedRange(viewer)) return;
    event.preventDefault();
    void attempt(action);
  });
}
