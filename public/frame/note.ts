// A highlight's note. It is saved as it is typed, so leaving the page loses nothing; only Cancel undoes that.
import { COLOURS } from "../../content/lib/colours";
import { attempt, call, find, onEscape, tellPage, ticket } from "./link";

export interface FrameNote {
  quote: string;
  body: string;
  color: string;
  is_new: boolean;
}

export function showNote(original: FrameNote): void {
  const [form, box, quote] = [find<HTMLFormElement>("#note"), find<HTMLTextAreaElement>("textarea"), find(".quote")];
  let { body: base, color } = original;
  let savedColor = color;
  let queue = Promise.resolve();

  async function write(): Promise<void> {
    const sent = { body: box.value.toWellFormed(), color };
    if (sent.body === base && sent.color === savedColor) return;
    await call("core", "SaveFrameNote", { ticket, base, ...sent });
    [base, savedColor] = [sent.body, sent.color];
  }
  const save = (): Promise<void> => (queue = queue.then(write, write));

  async function finish(): Promise<void> {
    await save();
    await tellPage({ close: { isKept: true } });
  }

  async function drop(toast?: string): Promise<void> {
    await queue.catch(() => undefined);
    await call("core", "DropFrameNote", { ticket });
    await tellPage({ close: { isKept: false, toast } });
  }

  async function cancel(): Promise<void> {
    if (original.is_new) return drop(box.value.trim() ? "Moved the note to the trash" : undefined);
    [box.value, color] = [original.body, original.color];
    await save();
    await tellPage({ close: { isKept: false } });
  }

  function swatch(name: string): HTMLElement {
    const radio = Object.assign(document.createElement("input"), { type: "radio", name: "color", title: name, ariaLabel: name, checked: name === color });
    radio.dataset.color = name;
    radio.oninput = () => (quote.dataset.color = color = name);
    return radio;
  }

  quote.textContent = original.quote;
  quote.dataset.color = color;
  box.value = original.body;
  find(".swatches").append(...COLOURS.map(swatch));
  find("#delete").hidden = original.is_new;
  find("#delete").onclick = () => attempt(() => drop("Moved the highlight to the trash"));
  find("#cancel").onclick = () => attempt(cancel);
  onEscape(() => (original.is_new && !box.value.trim() && color === original.color ? drop() : finish()));
  form.oninput = () => attempt(save);
  form.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    attempt(finish);
  };
  form.hidden = false;
  box.focus();
}
