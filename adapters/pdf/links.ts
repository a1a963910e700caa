// Where a PDF's internal links lead.
import type { Pdf } from "./document";
import type { Destination } from "./viewer";

/** On the upright page, from its top left. */
export interface Target {
  page: number;
  x: number | null;
  y: number;
}

/** pdf.js writes a link's destination into its address, with `escape`. */
export function destinationOf(link: HTMLAnchorElement): Destination {
  const written = unescape(link.getAttribute("href")?.slice(1) ?? "");
  return written.startsWith("[") ? (JSON.parse(written) as unknown[]) : written;
}

/** Null for a destination that is a whole page. */
export async function targetOf(pdf: Pdf, destination: Destination): Promise<Target | null> {
  const [reference, mode, ...numbers] = (typeof destination === "string" ? await pdf.getDestination(destination) : destination) ?? [];
  const points: Record<string, (number | null)[]> = { XYZ: numbers, FitH: [null, numbers[0]], FitBH: [null, numbers[0]], FitR: [numbers[0], numbers[3]] };
  const [left, top] = points[mode?.name] ?? [];
  if (typeof top !== "number") return null;
  const page = typeof reference === "number" ? reference : await pdf.getPageIndex(reference);
  const [x, y] = (await pdf.getPage(page + 1)).getViewport({ scale: 1 }).convertToViewportPoint(left ?? 0, top);
  return { page, x: left ? x : null, y };
}
