// The card that shows a citation's reference while the pointer or the focus is on its link.
import { destinationOf, targetOf } from "../../adapters/pdf/links";
import { call } from "../call";
import type { Session } from "./session";
import { button, element, find, float } from "./ui";

const DELAY_MS = 250;

interface CitedWork {
  text: string;
  source: string | null;
}

export const showInLibrary = (source: string): Promise<unknown> => chrome.tabs.create({ url: `/library.html?id=${encodeURIComponent(source)}` });

export function enableReferences(session: Session): void {
  const [{ pdf, viewer }, card] = [session.opened, find("#reference")];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: HTMLAnchorElement | null = null;

  async function show(link: HTMLAnchorElement): Promise<void> {
    const target = await targetOf(pdf, destinationOf(link));
    const pages = target && (await session.pages(target.page, target.page + 1));
    const work = target && (await call<CitedWork | null>("core", "ReadReference", { pages, x: target.x, y: target.y }));
    if (!work || current !== link) return;
    fill(card, work);
    float(card, link.getBoundingClientRect());
  }

  function onEnter({ target }: Event): void {
    if (card.contains(target as Node)) return clearTimeout(timer);
    const link = (target as Element).closest<HTMLAnchorElement>("[data-internal-link] a");
    if (!link && card.hidden && !current) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (link === current) return;
      [current, card.hidden] = [link, true];
      // A link that leads nowhere has no card.
      if (link) show(link).catch(console.warn);
    }, DELAY_MS);
  }

  const hide = (): void => void ([current, card.hidden] = [null, true]);
  for (const name of ["pointerover", "focusin"]) document.addEventListener(name, onEnter);
  viewer.container.addEventListener("scroll", hide, { passive: true });
  addEventListener("keydown", (event) => {
    if (card.hidden) return;
    if (event.key === "Escape") {
      current?.focus();
      hide();
    }
    if (event.key !== "Tab" || event.shiftKey || event.target !== current) return;
    event.preventDefault();
    card.querySelector("button")?.focus();
  });
}

function fill(card: HTMLElement, { text, source }: CitedWork): void {
  const save = button("Save to library", async () => {
    save.disabled = true;
    const saving = call<{ record: { id: string } }>("services", "SaveReference", { reference: { text, doi: null } });
    const { record } = await saving.finally(() => (save.disabled = false));
    if (save.isConnected) fill(card, { text, source: record.id });
  });
  const actions = source ? [element("span", "saved-mark grow", "In library"), button("Show", () => showInLibrary(source))] : [element("span", "muted grow", "Not in your library"), save];
  card.replaceChildren(Object.assign(element("p", "", text), { dir: "auto" }), element("div", "row", ...actions));
}
