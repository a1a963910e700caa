// Pictures of a page, or of a part of one.
import { AnnotationMode } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Pdf } from "./document";
import { rectBetween, type Rect } from "./lines";

interface Picture {
  /** The whole page without it. */
  rect?: Rect;
  scale: number;
  /** The scale is lowered until the longer side has at most this many pixels. */
  longest: number;
  hasAnnotations?: boolean;
}

export async function draw(pdf: Pdf, index: number, { rect, scale, longest, hasAnnotations }: Picture): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(index + 1);
  const [x0, y0, x1, y1] = rect ?? page.view;
  const viewport = page.getViewport({ scale: Math.min(scale, longest / Math.max(x1 - x0, y1 - y0)) });
  const [left, top, right, bottom] = rectBetween(viewport.convertToViewportPoint(x0, y0), viewport.convertToViewportPoint(x1, y1));
  const canvas = Object.assign(document.createElement("canvas"), { width: Math.max(1, right - left), height: Math.max(1, bottom - top) });
  const annotationMode = hasAnnotations ? AnnotationMode.ENABLE : AnnotationMode.DISABLE;
  // For printing, pdf.js draws without waiting for frames, which a hidden tab never gets.
  await page.render({ canvas, viewport, transform: [1, 0, 0, 1, -left, -top], annotationMode, intent: "print" }).promise;
  return canvas;
}

export const asPng = (canvas: HTMLCanvasElement): Promise<Blob> =>
  new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The image could not be made.")))));
