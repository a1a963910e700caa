// Offering to make notes of the annotations that came with the file.
import { hideAnnotations, ownAnnotations, type OwnAnnotation } from "../../adapters/pdf/annotations";
import { piecesUnder } from "../../adapters/pdf/lines";
import { pictureOf } from "./figures";
import { withNeighbours } from "./selection";
import type { Session } from "./session";
import { attempt, button, count, notice, toast } from "./ui";

/** Each comes with the text of five pages. */
const AT_ONCE = 20;

export function offerAdoption(session: Session): void {
  // A file whose annotations cannot be read has none to offer.
  ownAnnotations(session.opened.pdf).then((own) => own.length > 0 && follow(session, own), console.warn);
}

function follow(session: Session, own: OwnAnnotation[]): void {
  const { pdf, viewer } = session.opened;
  let hidden: string[] = [];

  async function offer(): Promise<void> {
    const ids = await session.call<string[]>("FindAdoptable", { ids: own.map(({ id }) => id) });
    const adoptable = own.filter(({ id }) => ids.includes(id));
    const adoptAll = button("Make them notes", async () => {
      notice("adopt");
      await adopt(session, adoptable).finally(offer);
    });
    notice("adopt", adoptable.length > 0 ? `This PDF has ${count(adoptable.length, "annotation")} of its own.` : undefined, adoptAll);
  }

  /** An adopted one is drawn as a note, and would otherwise show twice. */
  function hideAdopted(): void {
    const adopted = new Set(session.state.marks.map((mark) => mark.adopted_from));
    const next = own.filter(({ id, isRemark }) => adopted.has(id) && !isRemark).map(({ id }) => id);
    if (next.length + hidden.length === 0) return;
    hideAnnotations(pdf, (hidden = next));
    viewer.redraw();
  }

  session.follow((state) => state.marks.flatMap((mark) => mark.adopted_from ?? []), hideAdopted);
  void attempt(offer);
}

async function adopt(session: Session, all: OwnAnnotation[]): Promise<void> {
  await session.save();
  let adopted = 0;
  for (let start = 0; start < all.length; start += AT_ONCE) {
    const annotations = await Promise.all(all.slice(start, start + AT_ONCE).map((one) => describe(session, one)));
    adopted += await session.call<number>("AdoptAnnotations", { annotations });
    annotations.forEach(({ image }) => image && URL.revokeObjectURL(image));
  }
  toast(`Made ${count(adopted, "note")}`);
}

async function describe(session: Session, annotation: OwnAnnotation): Promise<OwnAnnotation & { selection: object; image: string | null }> {
  const { shape, areas, isRemark } = annotation;
  if (shape === "rectangle") return { ...annotation, selection: { pages: [], pieces: [] }, image: isRemark ? null : await pictureOf(session, areas[0]) };
  const { page } = areas[0];
  const pieces = piecesUnder(await session.text(page), areas.map((area) => area.rect));
  return { ...annotation, selection: { pages: await withNeighbours(session, page, page), pieces }, image: null };
}
