// The frame that a web page shows for a note or a citation. It has no wasm, so that it opens at once.
// It must not touch localStorage, which throws in a frame wherever third-party cookies are blocked.
import { showCite, type CiteForm } from "./cite";
import { attempt, call, onEscape, tellPage, ticket } from "./link";
import { showNote, type FrameNote } from "./note";

onEscape(() => tellPage({ close: { isKept: false } }));
// The page's border around the frame takes two pixels.
new ResizeObserver(() => void tellPage({ height: document.body.offsetHeight + 2 })).observe(document.body);

attempt(async () => {
  const frame = await call<{ Note: FrameNote } | { Cite: { form: CiteForm } }>("core", "OpenFrame", { ticket });
  if ("Note" in frame) showNote(frame.Note);
  else showCite(frame.Cite.form);
});
