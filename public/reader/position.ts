// Where the reader opens, going back after a link, and keeping the position and the reading time.
import type { Rect } from "../../adapters/pdf/lines";
import type { Position, Viewer } from "../../adapters/pdf/viewer";
import { shared } from "../../content/lib/instance";
import { trackTime } from "../../content/lib/sessions";
import { parameters, type Loaded } from "./loading";
import type { Marks } from "./marks";
import type { Session } from "./session";
import { find, onClick } from "./ui";

const SETTLE_MS = 1000;

const askedPage = Number(parameters.get("page")) - 1;

for (const name of ["wheel", "touchmove", "pointerdown", "keydown"]) addEventListener(name, () => (shared.actedAt = Date.now()), { capture: true, passive: true });

export function goToStart(viewer: Viewer, { position, fragment }: Loaded): void {
  viewer.zoom = "auto";
  if (position) resume(viewer, position);
  if (askedPage >= 0) viewer.page = askedPage;
  if (fragment) viewer.followFragment(fragment);
}

export function keepPlace(session: Session, marks: Marks, loaded: Loaded): void {
  const { viewer, pdf, tab } = session.opened;
  // A file from the web is known only once it has been hashed.
  const isUnmoved = loaded.position === undefined && !loaded.fragment && shared.actedAt === 0;
  if (isUnmoved && session.state.position) resume(viewer, session.state.position);
  const rect = parameters.get("at")?.split(",").map(Number);
  if (rect?.length === 4 && rect.every(Number.isFinite) && askedPage >= 0 && askedPage < pdf.numPages) marks.point([{ page: askedPage, rect: rect as Rect }]);
  enableBack(viewer);
  if (tab.incognito) return;

  let timer: ReturnType<typeof setTimeout> | undefined;
  const keep = (): void => {
    const [{ position, container }, isDue] = [viewer, timer !== undefined];
    clearTimeout(timer);
    timer = undefined;
    const percent = Math.min(100, Math.round((100 * (container.scrollTop + container.clientHeight)) / container.scrollHeight));
    if (isDue && position && session.state.source) session.call("KeepPosition", { position, percent }).catch(console.warn);
  };
  viewer.on("updateviewarea", () => {
    clearTimeout(timer);
    if (shared.actedAt > 0) timer = setTimeout(keep, SETTLE_MS);
  });
  document.addEventListener("visibilitychange", keep);

  let reading = new AbortController();
  session.follow(
    (state) => state.source,
    () => {
      reading.abort();
      reading = new AbortController();
      if (session.state.source) trackTime((started, millis) => void session.call("KeepReadingTime", { started, millis }).catch(console.warn), reading.signal);
    },
  );
}

function resume(viewer: Viewer, position: Position): void {
  if (position.rotation % 90 === 0) viewer.rotateBy(position.rotation);
  viewer.zoom = position.zoom || "auto";
  viewer.goTo(position);
}

function enableBack(viewer: Viewer): void {
  const [trail, back] = [[] as Position[], find<HTMLButtonElement>("#back")];
  viewer.beforeJump = () => {
    if (viewer.position) trail.push(viewer.position);
    back.disabled = trail.length === 0;
  };
  onClick("#back", () => {
    viewer.goTo(trail.pop() as Position);
    back.disabled = trail.length === 0;
    viewer.container.focus();
  });
}
