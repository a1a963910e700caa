// Our controls: in a shadow root beside the body, and in the top layer above whatever the page has.
import styles from "./layer.css";

const MARGIN = 8;

const ICONS = {
  bookmark: "M6 4h12v17l-6-4.5L6 21z",
  more: "M5 11.5v1M12 11.5v1M19 11.5v1",
  quote: "M10 12H5V7h5v6c0 2.5-1.5 4-4 4.5M19 12h-5V7h5v6c0 2.5-1.5 4-4 4.5",
};

/** Shows `content`, and returns what removes it. A closed root hides it from the page's scripts. */
export function mount(content: HTMLElement, mode: ShadowRootMode = "open", parent = activeParent()): () => void {
  const host = document.createElement("sidenote-layer");
  const root = host.attachShadow({ mode });
  // No page policy forbids a constructed style sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  content.popover = "manual";
  root.append(content);
  parent.append(host);
  content.showPopover();
  return () => host.remove();
}

/** Outside a modal dialog, everything is inert. */
const activeParent = (): Element => document.querySelector("dialog:modal") ?? document.documentElement;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** It leaves the selection and the focus where they are, and ignores clicks that a script made up. */
export function button(label: string, className: string, onClick: () => unknown, ...content: (Node | string)[]): HTMLButtonElement {
  const made = element("button", { type: "button", className, title: label, ariaLabel: label }, ...content);
  made.addEventListener("mousedown", (event) => event.preventDefault());
  made.addEventListener("click", (event) => {
    event.stopPropagation();
    if (event.isTrusted) attempt(async () => onClick());
  });
  return made;
}

export function icon(name: keyof typeof ICONS): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag) as SVGElement);
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("class", name);
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return svg;
}

/** Below `target` where there is room, else above it, and always within the view. */
export function placeBeside(box: HTMLElement, target: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = box;
  const within = (value: number, most: number): string => `${Math.max(MARGIN, Math.min(value, most - MARGIN))}px`;
  const fitsBelow = target.bottom + height + 2 * MARGIN <= innerHeight;
  box.style.top = within(fitsBelow ? target.bottom + MARGIN : target.top - height - MARGIN, innerHeight - height);
  box.style.left = within((target.left + target.right - width) / 2, document.documentElement.clientWidth - width);
}

export const isOurs = (event: Event): boolean => event.target instanceof Element && event.target.localName === "sidenote-layer";

let removeToast: (() => void) | undefined;

export function toast(text: string, failed = false): void {
  removeToast?.();
  removeToast = mount(element("div", { className: failed ? "toast failed" : "toast", role: failed ? "alert" : "status" }, text));
  setTimeout(removeToast, failed ? 8000 : 2500);
}

/** Runs what the user asked for, and shows its error if it fails. */
export function attempt(action: () => Promise<unknown>): void {
  action().catch((error: Error) => toast(error.message, true));
}

/** A control that stays on the page. Returns what shows or removes it. */
export function fixture(content: HTMLElement, signal: AbortSignal): (isShown: boolean) => void {
  let remove: (() => void) | undefined;
  signal.addEventListener("abort", () => remove?.());
  return (isShown) => {
    if (isShown === Boolean(remove)) return;
    remove?.();
    remove = isShown ? mount(content, "open", document.documentElement) : undefined;
  };
}
