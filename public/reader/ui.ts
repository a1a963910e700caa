// The reader's small parts: elements, messages, notices and floating boxes.
import { COLOURS, type Colour } from "../../content/lib/colours";

export const find = <Found extends HTMLElement = HTMLElement>(selector: string): Found => document.querySelector(selector) as Found;

export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string, ...content: (Node | string)[]): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

export function button(label: string, action: () => unknown, className = "button"): HTMLButtonElement {
  return Object.assign(element("button", className, label), { type: "button", onclick: () => attempt(action) });
}

export function onClick(selector: string, action: () => unknown): void {
  find(selector).onclick = () => attempt(action);
}

/** Runs an action, and shows its error if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    toast((error as Error).message, { failed: true });
  }
}

/** An error stays until it is dismissed. */
export function toast(text: string, { failed = false, undo }: { failed?: boolean; undo?: () => unknown } = {}): void {
  const box = element("div", failed ? "toast danger" : "toast", text);
  if (failed) box.append(button("Dismiss", () => box.remove(), "button quiet"));
  else setTimeout(() => box.remove(), undo ? 12_000 : 3000);
  if (undo) box.append(button("Undo", () => (box.remove(), undo()), "button quiet"));
  const errors = [...find("#toasts").querySelectorAll(".danger")].filter((old) => old.firstChild?.textContent !== text);
  find("#toasts").replaceChildren(...errors, box);
}

const dismissed = new Set<string>();

/** A line above the pages. Without `text`, the one of this name goes. */
export function notice(name: string, text?: string, ...actions: HTMLElement[]): void {
  document.getElementById(`notice-${name}`)?.remove();
  if (!text || dismissed.has(name)) return;
  const dismiss = button("Dismiss", () => (dismissed.add(name), notice(name)), "button quiet");
  const line = element("div", "notice row wrap", element("span", "grow", text), ...actions, dismiss);
  find("#notices").append(Object.assign(line, { id: `notice-${name}`, role: "status" }));
}

export function swatches(label: (color: Colour) => string, choose: (color: Colour) => unknown): HTMLElement[] {
  return COLOURS.map((color) => {
    const swatch = Object.assign(button("", () => choose(color), ""), { title: label(color), ariaLabel: label(color) });
    swatch.dataset.color = color;
    return swatch;
  });
}

/** Shows a box below `beside`, or above it where there is no room. */
export function float(box: HTMLElement, beside: DOMRect): void {
  box.hidden = false;
  const [{ offsetWidth: width, offsetHeight: height }, gap] = [box, 8];
  const top = beside.bottom + height + 2 * gap < innerHeight ? beside.bottom + gap : beside.top - height - gap;
  const within = (start: number, room: number): string => `${Math.max(gap, Math.min(start, room - gap))}px`;
  Object.assign(box.style, { left: within(beside.left + beside.width / 2 - width / 2, innerWidth - width), top: within(top, innerHeight - height) });
}

export const isTyping = (event: Event): boolean => event.target instanceof Element && event.target.matches("input, textarea, select");

export const count = (number: number, noun: string): string => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
