// A page's text as lines. `Page`, `Line` and `Piece` are those of the Rust crate sidenote-pdf-text.
import type { TextItem } from "pdfjs-dist/types/src/display/api";
import type { Pdf } from "./document";

/** Left, bottom, right and top, in the PDF's coordinates. */
export type Rect = [number, number, number, number];

export interface Area {
  page: number;
  rect: Rect;
}

export interface Line {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  is_sideways: boolean;
}

export interface Page {
  index: number;
  height: number;
  lines: Line[];
}

export interface Piece {
  area: Area;
  line: number;
  text: string;
}

export interface PageText {
  page: Page;
  /** One for each span of the page's text layer, with the place of its line. */
  runs: { item: TextItem; line: number }[];
}

export async function readPage(pdf: Pdf, index: number): Promise<PageText> {
  const proxy = await pdf.getPage(index + 1);
  const viewport = proxy.getViewport({ scale: 1 });
  // As the text layer asks, so that both get the same runs.
  const { items } = await proxy.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const [lines, runs]: [Line[], PageText["runs"]] = [[], []];
  let [hasEnded, longestRun] = [true, 0];
  for (const item of items.filter((one) => "str" in one)) {
    if (item.str) {
      const run = measure(item, (x, y) => viewport.convertToViewportPoint(x, y));
      const line = lines.at(-1);
      if (line && !run.text.trim()) {
        line.text += " ";
      } else if (line && !hasEnded && continues(line, run)) {
        const main = run.text.length > longestRun ? run : line;
        longestRun = Math.max(longestRun, run.text.length);
        Object.assign(line, { text: line.text + run.text, size: main.size, baseline: main.baseline });
        [line.left, line.right] = [Math.min(line.left, run.left), Math.max(line.right, run.right)];
      } else {
        lines.push(run);
        [hasEnded, longestRun] = [false, run.text.length];
      }
      runs.push({ item, line: lines.length - 1 });
    }
    hasEnded ||= item.hasEOL;
  }
  return { page: { index, height: viewport.height, lines }, runs };
}

/** The words whose middles lie in each of these rectangles. */
export function piecesUnder({ page, runs }: PageText, rects: Rect[]): Piece[] {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
  ruler.font = "20px serif";
  const width = (text: string): number => ruler.measureText(text).width;
  const pieces = new Map<number, Piece>();
  for (const { item, line } of runs) {
    const [a, b, c, d, x, y] = item.transform as number[];
    const step = item.width / (Math.hypot(a, b) * width(item.str) || 1);
    for (const { 0: word, index } of item.str.matchAll(/\s+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu)) {
      const before = width(item.str.slice(0, index)) + width(word) / 2;
      const along = step * (item.dir === "rtl" ? width(item.str) - before : before);
      const [across, up] = [x + a * along + c * 0.3, y + b * along + d * 0.3];
      const rect = rects.find(([left, bottom, right, top]) => left <= across && across <= right && bottom <= up && up <= top);
      const piece = pieces.get(line);
      if (piece && (rect || !word.trim())) piece.text += word.toWellFormed();
      else if (rect) pieces.set(line, { area: { page: page.index, rect }, line, text: word.toWellFormed() });
    }
  }
  return [...pieces.values()];
}

export function rectBetween(...points: number[][]): Rect {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => Math.round(point[axis] * 10) / 10));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function measure(item: TextItem, upright: (x: number, y: number) => number[]): Line {
  const [a, b, c, d, x, y] = item.transform as number[];
  const along = item.width / (Math.hypot(a, b) || 1);
  // JSON has no NaN, which a broken file can give.
  const [[x0, y0], [x1, y1]] = [upright(x, y), upright(x + a * along, y + b * along)].map((point) => point.map((n) => (Number.isFinite(n) ? n : 0)));
  const size = Math.min(Math.hypot(c, d) || 1, 1000);
  return { text: item.str.toWellFormed(), left: Math.min(x0, x1), right: Math.max(x0, x1), baseline: y0, size, is_sideways: Math.abs(y1 - y0) > Math.abs(x1 - x0) };
}

function continues(line: Line, run: Line): boolean {
  if (line.is_sideways || run.is_sideways) return line.is_sideways === run.is_sideways;
  const size = Math.max(line.size, run.size);
  const gap = Math.max(run.left - line.right, line.left - run.right);
  return Math.abs(run.baseline - line.baseline) < 0.8 * size && gap < 4 * size;
}
