// Fetching and hashing files that may be too large for wasm's memory.

/** A site that sends nothing for this long has stalled. */
const SILENCE_MS = 30_000;
/** A PDF's header may follow this much of something else. */
const HEADER_WITHIN = 1024;

interface Fetching {
  mostBytes: number;
  mustBePdf?: boolean;
  onProgress?(bytes: number): void;
}

class Refusal extends Error {}

/** With the user's own cookies. Gives up as soon as the answer is too large, or no PDF. */
export async function fetchFile(url: string, { mostBytes, mustBePdf, onProgress }: Fetching): Promise<Blob> {
  const isRemote = url.startsWith("http");
  const stop = new AbortController();
  const refuse = (reason: string): never => {
    stop.abort(new Refusal(reason));
    throw stop.signal.reason;
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expectMore = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(new Refusal("The site stopped sending the file.")), SILENCE_MS);
  };
  const checkSize = (bytes: number): void => void (bytes > mostBytes && refuse(`The file is larger than the limit of ${mostBytes / 1e6} MB.`));
  let [size, start] = [0, ""];
  const checkStart = (): void => {
    if (mustBePdf && !start.includes("%PDF-")) refuse(isRemote ? "The site sent something other than the PDF, such as a login page." : "This file is not a PDF.");
  };
  try {
    expectMore();
    const response = await fetch(url, { credentials: "include", signal: stop.signal });
    if (!response.ok) refuse([401, 402, 403].includes(response.status) ? "The site refused the PDF. You may need to log in." : `The site answered with error ${response.status}.`);
    checkSize(Number(response.headers.get("content-length")));
    const watch = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, next) {
        expectMore();
        if (size < HEADER_WITHIN) start += String.fromCharCode(...chunk.subarray(0, HEADER_WITHIN - size));
        checkSize((size += chunk.length));
        if (size >= HEADER_WITHIN) checkStart();
        onProgress?.(size);
        next.enqueue(chunk);
      },
      flush: checkStart,
    });
    const type = mustBePdf ? "application/pdf" : (response.headers.get("content-type") ?? "");
    return await new Response(response.body?.pipeThrough(watch), { headers: { "content-type": type } }).blob();
  } catch (cause) {
    if (stop.signal.reason instanceof Refusal) throw stop.signal.reason;
    throw new Error(isRemote ? "The PDF could not be downloaded. Check that you are online." : "The file could not be read. It may have moved, or the disk may be full.", { cause });
  } finally {
    clearTimeout(timer);
  }
}

export async function hashOf(file: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
