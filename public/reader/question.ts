// A dialog that asks for one line.
import { find } from "./ui";

interface Question {
  title: string;
  label: string;
  action: string;
  value?: string;
  hint?: string;
  error?: string;
  isSecret?: boolean;
  other?: { label: string; run(): Promise<unknown> };
  /** What it throws is shown, and the dialog stays. */
  accept?(answer: string): Promise<unknown>;
}

/** Null if the user gives no answer. */
export function ask({ title, label, action, value = "", hint = "", error = "", isSecret, other, accept }: Question): Promise<string | null> {
  const [dialog, input] = [find<HTMLDialogElement>("#question"), find<HTMLInputElement>("#question input")];
  const part = (selector: string): HTMLElement => find(`#question ${selector}`);
  const texts = { h2: title, ".label": label, ".primary": action, ".muted": hint, ".error": error, ".other": other?.label ?? "" };
  for (const [selector, text] of Object.entries(texts)) part(selector).textContent = text;
  Object.assign(input, { value, type: isSecret ? "password" : "text" });
  [dialog.ariaLabel, part(".other").hidden] = [title, !other];
  dialog.showModal();
  input.select();
  return new Promise((resolve) => {
    const finish = (work: Promise<unknown> | undefined, answer: string | null): void => {
      const close = (): void => (dialog.close(), resolve(answer));
      Promise.resolve(work).then(close, (failure: Error) => (part(".error").textContent = failure.message));
    };
    dialog.oncancel = part(".cancel").onclick = () => finish(undefined, null);
    part(".other").onclick = () => finish(other?.run(), null);
    part("form").onsubmit = (event) => {
      event.preventDefault();
      finish(accept?.(input.value), input.value);
    };
  });
}
