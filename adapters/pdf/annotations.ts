// Reading a file's own annotations, and writing more into a copy.
import { AnnotationEditorType, AnnotationType } from "pdfjs-dist/legacy/build/pdf.mjs";
import { PdfThread, type Pdf } from "./document";
import { rectBetween, type Area, type Rect } from "./lines";

export type Shape = "highlight" | "underline" | "rectangle";

export interface Annotation {
  shape: Shape;
  rgb: number[] | null;
  comment: string;
  areas: Area[];
}

export interface OwnAnnotation extends Annotation {
  id: string;
  /** A sticky note or a text box, which marks a place and shows nothing of the page. */
  isRemark: boolean;
}

interface Stored {
  id: string;
  annotationType: number;
  pageIndex: number;
  rect: Rect;
  quadPoints?: Float32Array;
  color?: Uint8ClampedArray;
  contentsObj?: { str: string };
}

const { HIGHLIGHT, UNDERLINE, SQUIGGLY, SQUARE, TEXT, FREETEXT } = AnnotationType;
const SHAPES = new Map<number, Shape>([
  [HIGHLIGHT, "highlight"],
  [UNDERLINE, "underline"],
  [SQUIGGLY, "underline"],
  [SQUARE, "rectangle"],
  [TEXT, "rectangle"],
  [FREETEXT, "rectangle"],
]);

export async function ownAnnotations(pdf: Pdf): Promise<OwnAnnotation[]> {
  const stored = ((await pdf.getAnnotationsByType(new Set(SHAPES.keys()), new Set())) ?? []) as Stored[];
  return stored.map(({ id, annotationType: type, pageIndex: page, rect, quadPoints, color, contentsObj }) => {
    const quads = Array.from({ length: (quadPoints?.length ?? 0) / 8 }, (_, quad) => [...(quadPoints as Float32Array).subarray(quad * 8, quad * 8 + 8)]);
    const rects = quads.length > 0 ? quads.map((quad) => rectBetween(quad.slice(0, 2), quad.slice(6))) : [rectBetween(rect.slice(0, 2), rect.slice(2))];
    const comment = (contentsObj?.str ?? "").replace(/\r\n?/g, "\n").trim().toWellFormed();
    const [shape, isRemark] = [SHAPES.get(type) as Shape, type === TEXT || type === FREETEXT];
    return { id, shape, isRemark, comment, rgb: color ? [...color] : null, areas: rects.map((one) => ({ page, rect: one })) };
  });
}

const hiding = { ids: [] as string[], rules: new CSSStyleSheet() };

/** Has the pages drawn without these, and without their pop-ups. */
export function hideAnnotations(pdf: Pdf, ids: string[]): void {
  for (const id of [...hiding.ids, ...ids]) pdf.annotationStorage.setValue(id, { noView: ids.includes(id) });
  hiding.ids = ids;
  hiding.rules.replaceSync(ids.map((id) => `[data-annotation-id="${CSS.escape(id)}"] { display: none; }`).join(""));
  document.adoptedStyleSheets = [hiding.rules];
}

/**
 * pdf.js appends to the file and changes none of it, but of these shapes it can write only highlights.
 * So each shape is a round of its own, after which the appended part gets its true subtype. The names
 * are padded to one length, which keeps the file's offsets right.
 */
export async function withAnnotations(file: Blob, password: string, annotations: Annotation[]): Promise<Blob> {
  for (const [shape, subtype] of [["highlight", "Highlight"], ["underline", "Underline"], ["rectangle", "Square   "]]) {
    const entries = annotations.filter((one) => one.shape === shape).flatMap(asEditorEntries);
    if (entries.length === 0) continue;
    const thread = new PdfThread();
    try {
      const pdf = await thread.open(file, async () => password);
      entries.forEach((entry, number) => pdf.annotationStorage.setValue(`pdfjs_internal_editor_${number}`, entry));
      const bytes = (await pdf.saveDocument()) as Uint8Array<ArrayBuffer>;
      if (bytes.length <= file.size) throw new Error("The annotations could not be written into this PDF.");
      renameSubtypes(bytes.subarray(file.size), subtype);
      file = new Blob([bytes], { type: "application/pdf" });
    } finally {
      thread.stop();
    }
  }
  return file;
}

function renameSubtypes(appended: Uint8Array, subtype: string): void {
  // A page is written again with the new references, and may hold annotations of its own inline.
  const ours = /(?<=obj\s*<<\s*\/Type \/Annot \/Subtype \/)Highlight/g;
  for (const { index } of new TextDecoder("latin1").decode(appended).matchAll(ours)) appended.set(new TextEncoder().encode(subtype), index);
}

/** One for each page that the annotation is on. */
function asEditorEntries({ shape, rgb, comment, areas }: Annotation): object[] {
  return [...Map.groupBy(areas, (area) => area.page)].map(([pageIndex, onPage], place) => {
    const rects = onPage.map((area) => area.rect);
    const rect = rectBetween(...rects.flatMap((one) => [one.slice(0, 2), one.slice(2)]));
    return {
      annotationType: AnnotationEditorType.HIGHLIGHT,
      pageIndex,
      rect,
      rotation: 0,
      color: rgb,
      opacity: shape === "highlight" ? 0.4 : 1,
      quadPoints: rects.flatMap(([left, bottom, right, top]) => [left, top, right, top, left, bottom, right, bottom]),
      outlines: rects.flatMap((one) => outlines(shape, one)).map(([left, bottom, right, top]) => [left, bottom, right, bottom, right, top, left, top]),
      ...(comment && place === 0 && { popup: { contents: comment, rect: [rect[2], rect[3] - 100, rect[2] + 180, rect[3]] } }),
    };
  });
}

/** Filled by the even-odd rule, so one inside another makes a frame. */
function outlines(shape: Shape, [left, bottom, right, top]: Rect): Rect[] {
  if (shape === "underline") return [[left, bottom, right, bottom + 1]];
  const inner: Rect[] = shape === "rectangle" ? [[left + 1.5, bottom + 1.5, right - 1.5, top - 1.5]] : [];
  return [[left, bottom, right, top], ...inner];
}
