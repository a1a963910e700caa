// The keys of Chrome's own viewer. Scrolling keys are the browser's.
import type { Viewer } from "../../adapters/pdf/viewer";
import { find, isTyping } from "./ui";

const click = (selector: string) => (): void => find(selector).click();

export function enableKeys(viewer: Viewer): void {
  const withControl: Record<string, (event: KeyboardEvent) => unknown> = {
    "+": click("#zoom-in"),
    "=": click("#zoom-in"),
    "-": click("#zoom-out"),
    "0": () => (viewer.zoom = "auto"),
    "\\": () => (viewer.zoom = viewer.zoom === "page-fit" ? "page-width" : "page-fit"),
    "]": () => viewer.rotateBy(90),
    "[": () => viewer.rotateBy(-90),
    f: click("#find-toggle"),
    g: findAgain,
    p: click("#print"),
    s: click("#download"),
  };

  function actionOf(event: KeyboardEvent): ((event: KeyboardEvent) => unknown) | undefined {
    const { key, altKey, shiftKey } = event;
    if (event.ctrlKey || event.metaKey) return altKey ? undefined : withControl[key.toLowerCase()];
    if (key === "F3") return findAgain;
    if (isTyping(event) || shiftKey) return undefined;
    if (altKey) return key === "ArrowLeft" && !find<HTMLButtonElement>("#back").disabled ? click("#back") : undefined;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    return step && !viewer.scrollsSideways ? () => (viewer.page += step) : undefined;
  }

  addEventListener("keydown", (event) => {
    const action = find<HTMLDialogElement>("#question").open ? undefined : actionOf(event);
    if (!action) return;
    event.preventDefault();
    action(event);
  });
  const zoomByWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewer.zoomBy({ scaleFactor: Math.exp(-Math.max(-20, Math.min(event.deltaY, 20)) / 100), origin: [event.clientX, event.clientY] });
  };
  viewer.container.addEventListener("wheel", zoomByWheel, { passive: false });
}

function findAgain({ shiftKey }: KeyboardEvent): void {
  const step = shiftKey ? "#find-previous" : "#find-next";
  find(find("#find").hidden ? "#find-toggle" : step).click();
}
