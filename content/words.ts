// On the sites that the user chose: reports an editor's text before and after each burst of typing.
import { ask } from "./lib/ask";

/** Editors that keep only the visible part of their text in the page. */
const PARTIAL = ".kix-appview-editor, .monaco-editor, .ace_editor";
const CODEMIRROR = ".cm-content, .CodeMirror";
const PAUSE_MS = 1000;

let burst: { editor: HTMLElement; before: string; beganWithEnter: boolean } | undefined;
let timer: number | undefined;

function editorOf(event: Event): HTMLElement | null {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return null;
  const known = target.closest<HTMLElement>(`${CODEMIRROR}, ${PARTIAL}`);
  return known ?? (target instanceof HTMLTextAreaElement || target.isContentEditable ? target : null);
}

function wholeText(editor: HTMLElement): string | undefined {
  if (editor.matches(PARTIAL)) return undefined;
  if (editor instanceof HTMLTextAreaElement) return editor.value;
  if (!editor.matches(CODEMIRROR)) return editor.innerText;
  // Only the page's own world can reach the editor's model. codemirror.ts answers from there.
  let text: string | undefined;
  const hear = (event: Event): void => void (text = String((event as CustomEvent).detail));
  editor.addEventListener("sidenote-text", hear);
  editor.dispatchEvent(new CustomEvent("sidenote-read", { composed: true }));
  editor.removeEventListener("sidenote-text", hear);
  return text;
}

function flush(): void {
  clearTimeout(timer);
  if (!burst) return;
  const { editor, before, beganWithEnter } = burst;
  const after = wholeText(editor);
  burst = undefined;
  // A chat box empties itself on Enter, which deletes nothing that was written.
  if (after === undefined || after === before || (beganWithEnter && !after.trim())) return;
  void ask({ Typed: { before: before.toWellFormed(), after: after.toWellFormed() } });
}

function beforeTyping(event: Event): void {
  const editor = event.isTrusted && editorOf(event);
  if (!editor) return;
  const beganWithEnter = event instanceof KeyboardEvent && event.key === "Enter";
  if (beganWithEnter || burst?.editor !== editor) flush();
  const before = burst?.before ?? wholeText(editor);
  if (before === undefined) return void ask("EditorUnreadable");
  burst ??= { editor, before, beganWithEnter };
  clearTimeout(timer);
  timer = window.setTimeout(flush, PAUSE_MS);
}

const scope = globalThis as { sidenoteCountsWords?: AbortController };
scope.sidenoteCountsWords?.abort();
scope.sidenoteCountsWords = new AbortController();
const options = { capture: true, signal: scope.sidenoteCountsWords.signal };
for (const name of ["keydown", "beforeinput", "paste", "cut"]) addEventListener(name, beforeTyping, options);
// A click may open another file in the same editor, and that is not writing.
for (const name of ["pointerdown", "focusout", "pagehide"]) addEventListener(name, flush, options);
if (location.hostname === "docs.google.com" || document.querySelector(".kix-appview-editor")) void ask("EditorUnreadable");

export default null;
