// Runs in the page's own world, to give words.ts the whole text of a CodeMirror editor (Overleaf's, for one).

interface View {
  state: { doc: { toString(): string } };
}

interface Node6 {
  view?: View;
  root?: Node6;
  rootView?: Node6;
}

type Editor = Element & { CodeMirror?: { getValue(): string }; cmView?: Node6; cmTile?: Node6 };

function answer(event: Event): void {
  const editor = event.composedPath()[0] as Editor;
  const node = editor.cmTile ?? editor.cmView;
  const view = node?.view ?? node?.root?.view ?? node?.rootView?.view;
  const detail = editor.CodeMirror?.getValue() ?? view?.state.doc.toString();
  if (detail !== undefined) editor.dispatchEvent(new CustomEvent("sidenote-text", { detail }));
}

addEventListener("sidenote-read", answer, true);

export default null;
