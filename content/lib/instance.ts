// What a page's scripts share, and making sure that each runs once.

interface Shared {
  running: Set<string>;
  /** When the user last scrolled, clicked or typed; 0 for never. */
  actedAt: number;
  /** Closes the frame that is open, as there is room for only one. */
  closeFrame?(): void;
}

const scope = globalThis as { sidenoteShared?: Shared };
export const shared = (scope.sidenoteShared ??= { running: new Set(), actedAt: 0 });

/** Starts a script unless it is running. Its signal aborts when a newer Sidenote takes over. */
export function claim(name: string, start: (signal: AbortSignal) => void): void {
  if (shared.running.has(name)) return;
  shared.running.add(name);
  const life = new AbortController();
  // An update leaves the old scripts running, cut off from the extension but not from the DOM.
  dispatchEvent(new Event("sidenote-started"));
  const retire = (): void => {
    if (chrome.runtime?.id) return;
    shared.running.delete(name);
    life.abort();
  };
  addEventListener("sidenote-started", retire, { signal: life.signal });
  start(life.signal);
}
