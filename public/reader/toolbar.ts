// The bar above the pages, and its menu.
import { download, downloadAnnotated, print } from "./exporting";
import { replacesViewer } from "./loading";
import { showInLibrary } from "./references";
import type { Session } from "./session";
import { button, find, notice, onClick } from "./ui";

const DARK = "reader-dark-pages";

export async function applyDarkPages(): Promise<void> {
  const isDark = (await chrome.storage.local.get(DARK))[DARK] === true;
  document.body.classList.toggle("dark-pages", isDark);
  find("#dark").ariaChecked = String(isDark);
}

export function enableToolbar(session: Session): void {
  const { viewer } = session.opened;
  session.follow(({ source, title, theme, other_copy }) => [source, title, theme, other_copy], () => showState(session));
  enableZoom(session);
  enableMenu();
  onClick("#save", () => session.save());
  onClick("#show-source", () => showInLibrary(session.state.source as string));
  onClick("#rotate", () => viewer.rotateBy(90));
  onClick("#dark", () => chrome.storage.local.set({ [DARK]: find("#dark").ariaChecked !== "true" }).then(applyDarkPages));
  onClick("#print", () => print(session));
  onClick("#download", () => download(session));
  onClick("#download-annotated", () => downloadAnnotated(session));
  onClick("#fall-back", () => chrome.mimeHandler.abortAndFallbackToNativeHandler());
  find("#fall-back").hidden = !replacesViewer;
  find("header").inert = false;
}

function showState({ state, opened }: Session): void {
  document.title = find("#title").textContent = state.title ?? opened.identity.name;
  document.documentElement.dataset.theme = state.theme;
  find("#save").hidden = Boolean(state.source);
  find("#show-source").hidden = !state.source;
  const openCopy = button("Open your copy", () => chrome.tabs.create({ url: `/${state.other_copy}` }));
  notice("copy", state.other_copy ? "Your library has a different file from this address. Its highlights are in that copy." : undefined, openCopy);
}

function enableZoom({ opened: { viewer } }: Session): void {
  const choice = find<HTMLSelectElement>("#zoom");
  const show = (): void => {
    find("#zoom-now").textContent = `${Math.round(viewer.scale * 100)}%`;
    choice.value = String(viewer.zoom);
    if (choice.selectedIndex < 0) choice.value = "";
  };
  show();
  viewer.on("scalechanging", () => queueMicrotask(show));
  choice.onchange = () => (viewer.zoom = choice.value);
  onClick("#zoom-in", () => viewer.zoomBy({ steps: 1 }));
  onClick("#zoom-out", () => viewer.zoomBy({ steps: -1 }));
}

function enableMenu(): void {
  const menu = find("#more");
  const items = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>("button:not([hidden])")];
  menu.addEventListener("click", () => menu.hidePopover(), { capture: true });
  menu.ontoggle = () => menu.matches(":popover-open") && items()[0].focus();
  menu.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    items().at((items().indexOf(event.target as HTMLElement) + step) % items().length)?.focus();
  };
}
