// What the panel and the worker ask the reader in a tab.
import type { Marks } from "./marks";
import type { ToPdfReader } from "./messages";
import { readSelection } from "./selection";
import type { Session } from "./session";
import { toast } from "./ui";

export interface Reader {
  session: Session;
  marks: Marks;
}

export function answerRequests(reader: Promise<Reader>): void {
  chrome.runtime.onMessage.addListener(({ PdfReader: request }: { PdfReader?: ToPdfReader }, sender, respond) => {
    // A content script runs in a web page's process, so it is not trusted with this.
    if (!request || !sender.url?.startsWith(`${location.origin}/`)) return false;
    answer(request, reader).then(respond, () => respond(null));
    return true;
  });
}

async function answer(request: ToPdfReader, reader: Promise<Reader>): Promise<unknown> {
  if (request === "Ping") return true;
  if (typeof request === "object" && "Toast" in request) {
    toast(request.Toast.text, request.Toast);
    return true;
  }
  const { session, marks } = await reader;
  switch (request) {
    case "File":
      return session.opened.identity;
    case "Selection":
      return session.call("DescribeSelection", { selection: await readSelection(session) });
    case "Report":
      return { in_order: session.state.marks.map((mark) => mark.id), missing: [] };
    default: {
      const areas = session.state.marks.find((mark) => mark.id === request.JumpTo.id)?.areas;
      if (areas?.length) marks.point(areas);
      return Boolean(areas?.length);
    }
  }
}
