// Getting the file: from Chrome in place of its viewer, from the library, or from an address.
import type { Position } from "../../adapters/pdf/viewer";
import { call } from "../call";
import { fetchFile, hashOf } from "../files";
import type { OpenPdf } from "./messages";

/** The reader shows larger files than the library stores. */
const MOST_BYTES = 2_000_000_000;

export const parameters = new URLSearchParams(location.search);
/** Chrome gives the reader no query when it stands in for the viewer. */
export const replacesViewer = location.search === "" && window !== top;

export interface Loaded {
  bytes: Blob;
  name: string;
  /** Known only once the bytes are hashed, which need not delay the first page. */
  identity(): Promise<OpenPdf>;
  position?: Position | null;
  /** Of the PDF's own address, such as `page=3`. */
  fragment: string;
}

export async function load(onProgress: (bytes: number) => void): Promise<Loaded> {
  const hash = parameters.get("file");
  if (hash) return fromLibrary(hash, parameters.get("source") || null);
  if (replacesViewer) {
    const { streamUrl, originalUrl, responseHeaders } = await chrome.mimeHandler.getStreamInfo();
    const disposition = Object.entries(responseHeaders).find(([name]) => name.toLowerCase() === "content-disposition")?.[1];
    return fromWeb(await fetchFile(streamUrl, { mostBytes: MOST_BYTES, mustBePdf: true, onProgress }), originalUrl, String(disposition ?? ""));
  }
  const url = parameters.get("url") ?? "";
  if (!/^(https?|file):/.test(url)) throw new Error("No PDF is open. Choose Read PDF on a source in the library.");
  return fromWeb(await fetchFile(url, { mostBytes: MOST_BYTES, mustBePdf: true, onProgress }), url, "");
}

async function fromLibrary(shortHash: string, source: string | null): Promise<Loaded> {
  const { hash, name, position } = await call<{ hash: string; name: string; position: Position | null }>("core", "FindStoredPdf", { hash: shortHash, source });
  const bytes = await storedBytes(hash);
  if (!bytes) throw new Error("This PDF is not on this device. Attach the same file to its source, and its highlights return.");
  return { bytes, name, position, fragment: "", identity: async () => ({ hash, name, content: URL.createObjectURL(bytes), url: null, source }) };
}

function fromWeb(bytes: Blob, url: string, disposition: string): Loaded {
  const { pathname, hash } = new URL(url);
  const written = /filename\*=utf-8''([^;]+)/i.exec(disposition)?.[1] ?? /filename="?([^";]+)/i.exec(disposition)?.[1] ?? pathname.replace(/;[^/]*/g, "");
  // A query's decoder forgives a stray percent sign.
  const last = new URLSearchParams(`name=${written.replace(/[+&]/g, encodeURIComponent)}`).get("name")?.split(/[/\\]/).findLast(Boolean) ?? "document";
  const name = /\.pdf$/i.test(last) ? last : `${last}.pdf`;
  return { bytes, name, fragment: hash.slice(1), identity: async () => ({ hash: await hashOf(bytes), name, content: URL.createObjectURL(bytes), url, source: null }) };
}

/** The worker has just opened the database, so it is there and up to date. */
async function storedBytes(hash: string): Promise<Blob | undefined> {
  const result = <Result>(request: IDBRequest<Result>): Promise<Result> =>
    new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));
  const database = await result(indexedDB.open("sidenote"));
  return result<Blob | undefined>(database.transaction("files").objectStore("files").get(hash)).finally(() => database.close());
}
