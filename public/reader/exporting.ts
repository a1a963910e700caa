// Downloading and printing. The stored file never changes.
import { ownAnnotations, withAnnotations, type Annotation } from "../../adapters/pdf/annotations";
import { PdfThread } from "../../adapters/pdf/document";
import { asPng, draw } from "../../adapters/pdf/images";
import type { Colour } from "../../content/lib/colours";
import type { Session } from "./session";
import { button, element, find, notice } from "./ui";

const PRINT_DPI = 150;

export function download({ opened }: Session): void {
  saveAs(opened.identity.name, opened.bytes);
}

export async function downloadAnnotated(session: Session): Promise<void> {
  saveAs(session.opened.identity.name.replace(/(\.pdf)?$/i, " (annotated).pdf"), await annotatedCopy(session));
}

export async function print(session: Session): Promise<void> {
  const [thread, sheets] = [new PdfThread(), [] as HTMLImageElement[]];
  let isCancelled = false;
  const [progress, cancel] = [element("span", "count"), button("Cancel", () => (isCancelled = true))];
  notice("print", "Preparing to print…", progress, cancel);
  try {
    const pdf = await thread.open(await annotatedCopy(session), async () => session.opened.password);
    for (let page = 0; page < pdf.numPages && !isCancelled; page++) {
      progress.textContent = `${page + 1} of ${pdf.numPages}`;
      const png = await asPng(await draw(pdf, page, { scale: PRINT_DPI / 72, longest: 3000, hasAnnotations: true }));
      sheets.push(Object.assign(new Image(), { src: URL.createObjectURL(png), alt: "" }));
    }
    if (isCancelled) return;
    find("#printed").replaceChildren(...sheets);
    await Promise.all(sheets.map((sheet) => sheet.complete || new Promise((loaded) => (sheet.onload = sheet.onerror = loaded))));
    window.print();
  } finally {
    thread.stop();
    notice("print");
    sheets.forEach((sheet) => URL.revokeObjectURL(sheet.src));
  }
}

/** An adopted annotation is in the file already, and is written again only for a new comment. */
async function annotatedCopy({ opened: { pdf, bytes, password }, state }: Session): Promise<Blob> {
  const own = new Map((await ownAnnotations(pdf)).map(({ id, comment }) => [id, comment]));
  const marks = state.marks.filter(({ adopted_from, comment }) => !adopted_from || own.get(adopted_from) !== comment);
  return withAnnotations(bytes, password, marks.map((mark): Annotation => ({ ...mark, rgb: rgbOf(mark.color) })));
}

function rgbOf(color: Colour): number[] {
  const hex = getComputedStyle(find(`[data-color="${color}"]`)).getPropertyValue("--hue").trim();
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

function saveAs(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
