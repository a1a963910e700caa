// The selection in pdf.js's text layers, as pieces of the pages' lines.
import { rectBetween, type Piece } from "../../adapters/pdf/lines";
import type { Viewer } from "../../adapters/pdf/viewer";
import type { Selected } from "./messages";
import type { Session } from "./session";

/** Running heads alternate, so they recur two pages on. */
const NEIGHBOURS = 2;

export function selectedRange(viewer: Viewer): Range | undefined {
  const selection = getSelection();
  const range = selection?.isCollapsed === false ? selection.getRangeAt(0) : undefined;
  return range && viewer.container.contains(range.commonAncestorContainer) && range.toString().trim() ? range : undefined;
}

export async function readSelection(session: Session): Promise<Selected> {
  const { viewer } = session.opened;
  const range = selectedRange(viewer)?.cloneRange();
  const pages = viewer.drawnPages().filter((page) => range?.intersectsNode(viewer.pageElement(page) as Node)).sort((a, b) => a - b);
  if (!range || pages.length === 0) return { pages: [], pieces: [] };
  const [first, last] = [viewer.pageOf(range.startContainer) ?? pages[0], viewer.pageOf(range.endContainer) ?? (pages.at(-1) as number)];
  if (last - first + 1 > pages.length) throw new Error("This selection is too long. Select a few pages at a time.");
  const pieces = await Promise.all(pages.map((page) => piecesOn(session, page, range)));
  return { pages: await withNeighbours(session, first, last), pieces: pieces.flat() };
}

export const withNeighbours = (session: Session, first: number, last: number): Promise<Selected["pages"]> => session.pages(first - NEIGHBOURS, last + NEIGHBOURS);

async function piecesOn(session: Session, page: number, range: Range): Promise<Piece[]> {
  const { viewer } = session.opened;
  const { runs } = await session.text(page);
  const spans = viewer.pageElement(page)?.querySelectorAll(".textLayer span[dir]") ?? [];
  const lines = new Map<number, { text: string; corners: number[][] }>();
  spans.forEach((span, place) => {
    if (!range.intersectsNode(span) || !runs[place]) return;
    const part = new Range();
    part.selectNodeContents(span);
    if (span.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
    if (span.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
    const line = lines.get(runs[place].line) ?? { text: "", corners: [] };
    lines.set(runs[place].line, line);
    line.text += part.toString();
    const { left, top, right, bottom } = part.getBoundingClientRect();
    if (part.toString().trim()) line.corners.push(viewer.pointOn(page, left, top), viewer.pointOn(page, right, bottom));
  });
  const marked = [...lines].filter(([, { corners }]) => corners.length > 0);
  return marked.map(([line, { text, corners }]) => ({ line, text: text.toWellFormed(), area: { page, rect: rectBetween(...corners) } }));
}
