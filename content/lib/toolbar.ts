// The toolbar beside a selection.
import { demand } from "./ask";
import { button, element, icon, isOurs, mount, placeBeside, toast } from "./layer";
import { COLOURS } from "./colours";
import type { Passage } from "./messages";
import { elementOf, PageText, selectedRange } from "./text";

export class Toolbar {
  private isEnabled = false;
  private shown?: { bar: HTMLElement; range: Range; remove(): void };

  constructor(
    signal: AbortSignal,
    private startNote: (passage: Passage, range: Range) => Promise<void>,
  ) {
    const options = { capture: true, signal };
    // The selection is final only after the event.
    const showSoon = (event: Event): void => void (event.isTrusted && !isOurs(event) && setTimeout(() => this.show()));
    addEventListener("pointerup", (event) => event.button === 0 && showSoon(event), options);
    addEventListener("keyup", (event) => /^(Shift|Arrow.*|Home|End|a)$/.test(event.key) && showSoon(event), options);
    addEventListener("pointerdown", (event) => isOurs(event) || this.hide(), options);
    addEventListener("keydown", (event) => event.isTrusted && this.onKey(event), options);
    addEventListener("scroll", () => this.place(), { ...options, passive: true });
    document.addEventListener("selectionchange", () => this.shown?.bar.matches(":focus-within") || selectedRange() || this.hide(), { signal });
    signal.addEventListener("abort", () => this.hide());
  }

  enable(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (!isEnabled) this.hide();
  }

  show(): void {
    const range = selectedRange();
    if (!this.isEnabled || !range || isInEditable(range)) return this.hide();
    if (this.shown && isSame(range, this.shown.range)) return;
    this.hide();
    const bar = element("div", { className: "toolbar", role: "toolbar", ariaLabel: "Sidenote" }, ...this.actions(range));
    this.shown = { bar, range, remove: mount(bar) };
    this.place();
  }

  private hide(): void {
    this.shown?.remove();
    this.shown = undefined;
  }

  private place(): void {
    if (!this.shown) return;
    const lines = [...this.shown.range.getClientRects()].filter((line) => line.width > 0 && line.bottom > 0 && line.top < innerHeight);
    const last = lines.at(-1);
    this.shown.bar.style.visibility = last ? "" : "hidden";
    if (last) placeBeside(this.shown.bar, last);
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.shown) return;
    if (event.key === "Escape") return this.hide();
    const buttons = [...this.shown.bar.querySelectorAll("button")];
    const current = buttons.findIndex((one) => one.matches(":focus"));
    const step = current < 0 ? (event.key === "Tab" && !event.shiftKey ? 1 : 0) : { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    buttons.at((current + step) % buttons.length)?.focus();
  }

  private actions(range: Range): HTMLElement[] {
    const withPassage = (use: (passage: Passage) => Promise<unknown>, deselects: boolean) => async (): Promise<void> => {
      this.hide();
      if (deselects) getSelection()?.removeAllRanges();
      await use((await PageText.read()).passage(range));
    };
    const swatch = (color: string): HTMLElement =>
      button(`Highlight in ${color}`, `swatch ${color}`, withPassage((passage) => demand({ Highlight: { passage, color } }), true));
    const copy = withPassage((passage) => demand({ Copy: passage }).then(() => toast("Text copied")), false);
    const link = withPassage((passage) => demand({ CopyLink: passage }).then(() => toast("Link copied")), false);
    return [
      ...COLOURS.map(swatch),
      element("hr", {}),
      button("Note", "", withPassage((passage) => this.startNote(passage, range), true), "Note"),
      button("Copy", "", copy, "Copy"),
      button("Link to this passage", "", link, "Link"),
      button("Switch this toolbar off", "", () => this.offerToHide(), icon("more")),
    ];
  }

  private offerToHide(): void {
    const choice = (label: string, everywhere: boolean): HTMLElement => {
      const hide = async (): Promise<void> => {
        await demand({ HideToolbar: { everywhere } });
        this.enable(false);
        toast("The toolbar is off. Settings brings it back.");
      };
      return button(label, "", hide, label);
    };
    const choices = [choice("Hide on this site", false), choice("Hide everywhere", true)];
    const hadFocus = this.shown?.bar.matches(":focus-within");
    this.shown?.bar.replaceChildren(...choices);
    if (hadFocus) choices[0].focus();
    this.place();
  }
}

function isInEditable({ startContainer, endContainer }: Range): boolean {
  const ends = [elementOf(startContainer), elementOf(endContainer), document.activeElement];
  return ends.some((end) => end instanceof HTMLElement && (end.isContentEditable || end.matches("textarea, input:read-write")));
}

const isSame = (a: Range, b: Range): boolean =>
  a.startContainer === b.startContainer && a.startOffset === b.startOffset && a.endContainer === b.endContainer && a.endOffset === b.endOffset;
