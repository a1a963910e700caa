// Hearing that the page's text may have changed, without keeping a restless page busy.

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

/** Calls back after changes until `signal` aborts: one call at a time, and less often while they go on. */
export function onTextChange(signal: AbortSignal, callback: () => Promise<void>): void {
  let [isBusy, isStale] = [false, false];
  async function catchUp(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    for (let pause = FIRST_PAUSE_MS; isStale && !document.hidden; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      await new Promise((resume) => setTimeout(resume, pause));
      if (signal.aborted) return;
      isStale = false;
      await callback();
    }
    isBusy = false;
  }
  const isOfPage = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
    type !== "childList" || (addedNodes[0] ?? removedNodes[0])?.nodeName !== "SIDENOTE-LAYER";
  const observer = new MutationObserver((records) => {
    isStale ||= records.some(isOfPage);
    void catchUp();
  });
  observer.observe(document.documentElement, { subtree: true, childList: true, characterData: true, attributeFilter: ["hidden"] });
  document.addEventListener("visibilitychange", () => void catchUp(), { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}
