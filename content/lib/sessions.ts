// Counting the time for which a saved page or a PDF is in view.
import { shared } from "./instance";

const TICK_MS = 1000;
const REPORT_MS = 10_000;
/** A longer absence begins a new session, and a longer stillness is not reading. */
const BREAK_MS = 5 * 60_000;

export function trackTime(send: (started: number, millis: number) => void, signal: AbortSignal): void {
  let [started, millis, reported] = [Date.now(), 0, 0];
  let [lastTick, lastCounted, shownAt] = [started, started, started];
  let wasVisible = !document.hidden;

  function report(): void {
    if (millis > reported) send(started, millis);
    reported = millis;
  }

  function tick(): void {
    const now = Date.now();
    if (wasVisible && now - Math.max(shared.actedAt, shownAt) < BREAK_MS) {
      if (now - lastCounted > BREAK_MS) {
        report();
        [started, millis, reported] = [now, 0, 0];
      }
      // A long gap between ticks is a sleeping computer.
      millis += Math.max(0, Math.min(now - lastTick, 5 * TICK_MS));
      lastCounted = now;
    }
    if (!wasVisible) shownAt = now;
    [lastTick, wasVisible] = [now, !document.hidden];
    if (millis - reported >= REPORT_MS) report();
  }

  function flush(): void {
    tick();
    report();
  }

  const timer = setInterval(tick, TICK_MS);
  document.addEventListener("visibilitychange", flush, { signal });
  addEventListener("pagehide", flush, { signal });
  signal.addEventListener("abort", () => {
    clearInterval(timer);
    flush();
  });
}
