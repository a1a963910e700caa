// A whole file's text, as `PdfText` in the Rust crate sidenote-pdf-text.
import { PdfThread, type Pdf } from "./document";
import { readPage, type Page } from "./lines";

export interface PdfText {
  page_count: number;
  pages: Page[];
  labels: string[];
}

export class TooSlow extends Error {}
class Locked extends Error {}

const STEP_MS = 20_000;
const WHOLE_MS = 180_000;

export function within<Result>(millis: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TooSlow("This PDF takes too long to read. It may be damaged.")), millis);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Leaves out the pages that are damaged, and those that there is no time for. */
export async function readText(pdf: Pdf, mostPages = Infinity): Promise<PdfText> {
  const labels = (await within(STEP_MS, pdf.getPageLabels().catch(() => null))) ?? [];
  const text: PdfText = { page_count: pdf.numPages, pages: [], labels: labels.map((label) => label.toWellFormed()) };
  const deadline = Date.now() + WHOLE_MS;
  for (let index = 0; index < Math.min(pdf.numPages, mostPages) && Date.now() < deadline; index++) {
    try {
      text.pages.push((await within(STEP_MS, readPage(pdf, index))).page);
    } catch (error) {
      if (error instanceof TooSlow) break;
    }
  }
  return text;
}

/** Null for a locked file. */
export async function readFileText(file: Blob): Promise<PdfText | null> {
  const thread = new PdfThread();
  try {
    return await readText(await within(STEP_MS, thread.open(file, () => Promise.reject(new Locked()))));
  } catch (error) {
    if (error instanceof Locked) return null;
    throw error;
  } finally {
    thread.stop();
  }
}
