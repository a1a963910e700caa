// The one script that every page gets. Until the user selects text, it only listens.
import { ask, showPanel } from "./lib/ask";
import { claim, shared } from "./lib/instance";

function start(signal: AbortSignal): void {
  const on = <Name extends keyof WindowEventMap>(name: Name, handle: (event: WindowEventMap[Name]) => void): void =>
    addEventListener(name, (event) => event.isTrusted && handle(event), { capture: true, passive: true, signal });

  for (const name of ["wheel", "touchmove", "pointerdown", "keydown"] as const) on(name, () => (shared.actedAt = Date.now()));
  for (const name of ["pointerup", "keyup"] as const) {
    on(name, () => {
      if (!shared.running.has("reader") && getSelection()?.isCollapsed === false) void ask("Selected");
    });
  }
  on("keydown", (event) => {
    if (!event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.repeat) return;
    // On a Mac, Option+B types a character, which a text field should get.
    const [target] = event.composedPath();
    const isTyping = target instanceof HTMLElement && target.matches(":read-write");
    if (event.key.toLowerCase() === "b" || (event.code === "KeyB" && !isTyping)) showPanel("toggle");
  });
}

claim("page", start);

export default null;
