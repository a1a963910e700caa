// The reader's side of crates/core/messages/src/pdf_reader.rs.
import type { Shape } from "../../adapters/pdf/annotations";
import type { Area, Page, Piece } from "../../adapters/pdf/lines";
import type { Position } from "../../adapters/pdf/viewer";
import type { Colour } from "../../content/lib/colours";

export interface OpenPdf {
  hash: string;
  name: string;
  content: string;
  url: string | null;
  source: string | null;
}

export interface PdfState {
  source: string | null;
  title: string | null;
  labels: string[] | null;
  is_corrected: boolean;
  position: Position | null;
  marks: Mark[];
  other_copy: string | null;
  theme: string;
}

export interface Mark {
  id: string;
  shape: Shape;
  color: Colour;
  areas: Area[];
  quote: string;
  comment: string;
  adopted_from: string | null;
}

export interface Selected {
  pages: Page[];
  pieces: Piece[];
}

export type ToPdfReader = "Ping" | "File" | "Selection" | "Report" | { JumpTo: { id: string } } | { Toast: { text: string; failed: boolean } };

/** A version 7 UUID, so that notes sort by when they were made. */
export function newId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${crypto.randomUUID().slice(15)}`;
}
