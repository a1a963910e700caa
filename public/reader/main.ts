// The PDF reader. It has no wasm, so that the first page waits only for pdf.js; the worker decides.
// In place of Chrome's viewer it is a frame, where localStorage and IndexedDB may be denied.
import { PdfThread, type Pdf } from "../../adapters/pdf/document";
import { within } from "../../adapters/pdf/text";
import { Viewer } from "../../adapters/pdf/viewer";
import { offerAdoption } from "./adopting";
import { Comments } from "./comments";
import { enableFigures } from "./figures";
import { enableFinding } from "./finding";
import { enableKeys } from "./keys";
import { load, replacesViewer } from "./loading";
import { Marks } from "./marks";
import { enableMarking } from "./marking";
import { PageNumbers } from "./page-numbers";
import { goToStart, keepPlace } from "./position";
import { ask } from "./question";
import { enableReferences } from "./references";
import { answerRequests, type Reader } from "./requests";
import { Session } from "./session";
import { enableSidebar } from "./sidebar";
import { applyDarkPages, enableToolbar } from "./toolbar";
import { button, element, find, notice } from "./ui";

const OPENING_MS = 30_000;

const status = find("#status");
const reader = start();
answerRequests(reader);
reader.catch(showFailure);

async function start(): Promise<Reader> {
  const [thread, viewer] = [new PdfThread(), new Viewer(find<HTMLDivElement>("#pages"))];
  void applyDarkPages();
  const loaded = await load((bytes) => bytes > 1e6 && (status.textContent = `Downloading… ${(bytes / 1e6).toFixed(0)} MB`));
  const [pdf, password] = await unlock(thread, loaded.bytes);
  viewer.on("pagerendered", ({ pageNumber, error }) => error && notice("page", `Page ${pageNumber} of the file is damaged, and may be incomplete.`));
  const firstPage = new Promise((drawn) => viewer.on("pagerendered", drawn));
  await within(OPENING_MS, viewer.show(pdf, () => goToStart(viewer, loaded)));
  status.hidden = true;
  viewer.container.focus();
  // A tab in the background draws nothing.
  await Promise.race([firstPage, new Promise((resume) => setTimeout(resume, 1000))]);

  const [identity, tab] = await Promise.all([loaded.identity(), chrome.tabs.getCurrent()]);
  const session = new Session({ pdf, viewer, password, identity, bytes: loaded.bytes, tab: tab as chrome.tabs.Tab });
  await session.refresh();
  const [marks, numbers] = [new Marks(session), new PageNumbers(session)];
  const comments = new Comments(session, marks);
  keepPlace(session, marks, loaded);
  enableToolbar(session);
  enableKeys(viewer);
  enableFinding(viewer);
  enableSidebar(session, numbers);
  enableMarking(session, comments);
  enableFigures(session, comments);
  enableReferences(session);
  offerAdoption(session);
  session.announce("pdf-opened");
  return { session, marks };
}

/** The time limit starts afresh after each password. */
async function unlock(thread: PdfThread, bytes: Blob): Promise<[Pdf, string]> {
  let password = "";
  const { promise: tooSlow, reject } = Promise.withResolvers<never>();
  const startClock = (): ReturnType<typeof setTimeout> => setTimeout(() => reject(new Error("This PDF takes too long to open. It may be damaged.")), OPENING_MS);
  let clock = startClock();
  const opening = thread.open(bytes, async (wasWrong) => {
    clearTimeout(clock);
    const answer = await ask({ title: "This PDF is locked", label: "Password", action: "Open", isSecret: true, error: wasWrong ? "That password is wrong." : "" });
    if (answer === null) throw new Error("This PDF needs its password. Reload the page to enter it.");
    clock = startClock();
    return (password = answer);
  });
  try {
    return [await Promise.race([opening, tooSlow]), password];
  } catch (error) {
    thread.stop();
    throw error;
  } finally {
    clearTimeout(clock);
  }
}

function showFailure(error: Error): void {
  const fallBack = button("Open in Chrome’s viewer", () => chrome.mimeHandler.abortAndFallbackToNativeHandler());
  status.replaceChildren(element("h2", "", "Sidenote cannot show this PDF"), element("p", "", error.message), ...(replacesViewer ? [fallBack] : []));
  Object.assign(status, { hidden: false, role: "alert" });
}
