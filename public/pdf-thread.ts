// Runs the `pdf` module on one file. Whoever started this thread ends it.
import glues from "/modules/all.js";
import { hostModules } from "./modules";

const run = hostModules({ glue: (module) => glues[module], report: console.error });

onmessage = async ({ data }: MessageEvent<Blob>): Promise<void> => {
  postMessage(await run({ module: "pdf", message: JSON.stringify({ ReadPdf: { url: URL.createObjectURL(data) } }) }));
};
