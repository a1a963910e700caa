// Opening a PDF with pdf.js. Its scripts never run: pdf.js's sandbox is not even shipped.
import { getDocument, PDFDataRangeTransport, PDFWorker, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

export type Pdf = PDFDocumentProxy;

/** A larger file is read piece by piece, as its pages are needed. */
const LARGEST_READ_WHOLE = 30_000_000;

class BlobRanges extends PDFDataRangeTransport {
  constructor(private readonly blob: Blob) {
    super(blob.size, null);
  }

  override requestDataRange(begin: number, end: number): void {
    void this.blob.slice(begin, end).arrayBuffer().then((bytes) => this.onDataRange(begin, new Uint8Array(bytes)));
  }
}

/** pdf.js's parser on its own thread. It starts at once, so make it while the file is on its way. */
export class PdfThread {
  readonly #thread = new Worker("/pdfjs/worker.js", { type: "module" });
  readonly #worker = PDFWorker.create({ port: this.#thread });

  /** `askPassword` is told whether the last answer was wrong, and gives up by throwing. */
  async open(file: Blob, askPassword: (wasWrong: boolean) => Promise<string>): Promise<Pdf> {
    const content =
      file.size > LARGEST_READ_WHOLE
        ? { range: new BlobRanges(file), rangeChunkSize: 1 << 20, disableAutoFetch: true, disableStream: true }
        : { data: await file.arrayBuffer() };
    const folder = (name: string): string => `${location.origin}/pdfjs/${name}/`;
    const task = getDocument({
      ...content,
      worker: this.#worker,
      cMapUrl: folder("cmaps"),
      iccUrl: folder("iccs"),
      standardFontDataUrl: folder("standard_fonts"),
      wasmUrl: folder("wasm"),
      verbosity: 0,
    });
    return new Promise((resolve, reject) => {
      const INCORRECT_PASSWORD = 2;
      task.onPassword = (answer: (password: string) => void, reason: number) => askPassword(reason === INCORRECT_PASSWORD).then(answer, reject);
      task.promise.then(resolve, (cause) => reject(new Error("This PDF is damaged, and cannot be opened.", { cause })));
    });
  }

  /** Works even if the parser is caught in a loop. */
  stop(): void {
    this.#thread.terminate();
  }
}
