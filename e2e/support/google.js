// Google's sign-in page, and one document behind the Docs API.
import { ID } from "./sidenote.js";

export const CLIENT_ID = "1-fen.apps.googleusercontent.com";
export const DOCUMENT_URL = "https://docs.google.com/document/d/thesis1/edit";

const refusal = (status, message) => ({ status, json: { error: { code: status, message } } });

class Document {
  /** Index 1 is its first UTF-16 unit. */
  text = "\n";
  italics = [];
  ranges = [];
  revision = 1;
  /** The one that is valid. Set it to another to let it expire. */
  token = "googleSECRET1";

  type(index, text) {
    this.text = this.text.slice(0, index - 1) + text + this.text.slice(index - 1);
    this.#move((place, isEnd) => (place > index || (place === index && !isEnd) ? place + text.length : place));
  }

  get italicText() {
    return this.italics.map(({ startIndex, endIndex }) => this.text.slice(startIndex - 1, endIndex - 1)).filter(Boolean);
  }

  apply(request) {
    const [[kind, { location, text, range, name, fields, textStyle }]] = Object.entries(request);
    const [start, end] = range ? [range.startIndex, range.endIndex] : [location?.index, location?.index];
    if (start < 1 || end > this.text.length || (range && start >= end)) throw new Error(`Invalid range in ${kind}`);
    if (kind.startsWith("update") && !fields) throw new Error("At least one field must be listed");
    if (kind === "insertText") this.type(start, text.replace(/[\ue000-\uf8ff\r]/g, ""));
    if (kind === "updateTextStyle" && textStyle.italic) this.italics.push({ ...range });
    if (kind === "createNamedRange") this.ranges.push({ name, ...range });
    if (kind === "deleteNamedRange") this.ranges = this.ranges.filter((one) => one.name !== name);
    if (kind === "deleteContentRange") {
      this.text = this.text.slice(0, start - 1) + this.text.slice(end - 1);
      this.#move((place) => (place <= start ? place : Math.max(start, place - (end - start))));
    }
  }

  toJSON() {
    let endIndex = 1;
    const content = this.text.match(/.*\n/g).map((line) => {
      const startIndex = endIndex;
      endIndex += line.length;
      return { startIndex, endIndex, paragraph: { elements: [{ startIndex, endIndex, textRun: { content: line } }] } };
    });
    const namedRanges = Object.fromEntries(this.ranges.map(({ name, ...range }) => [name, { namedRanges: [{ ranges: [range] }] }]));
    return { title: "Thesis", revisionId: `r${this.revision}`, tabs: [{ tabProperties: { tabId: "t.0" }, documentTab: { body: { content }, namedRanges } }] };
  }

  #move(moved) {
    for (const range of [...this.ranges, ...this.italics]) Object.assign(range, { startIndex: moved(range.startIndex, false), endIndex: moved(range.endIndex, true) });
    this.revision++;
  }
}

/** Returns the document. Its `before` runs ahead of each update, and its `after` may replace the reply. */
export function mockGoogle(web) {
  const document = new Document();
  web.route("https://accounts.google.com/o/oauth2/v2/auth", ({ url }) => {
    const { client_id: client, redirect_uri: redirect, scope, state } = Object.fromEntries(url.searchParams);
    if (redirect !== `https://${ID}.chromiumapp.org/` || !scope.endsWith("/documents")) return { status: 400, body: "redirect_uri_mismatch" };
    const answer = client === CLIENT_ID ? `access_token=${document.token}&expires_in=3599&state=${state}` : "error=access_denied";
    return { status: 302, headers: { location: `${redirect}#${answer}` } };
  });
  web.route("https://docs.googleapis.com/v1/documents/", ({ url, method, headers, json }) => {
    if (headers.authorization !== `Bearer ${document.token}`) return refusal(401, "Invalid credentials");
    if (!url.pathname.includes("/thesis1")) return refusal(404, "Requested entity was not found.");
    if (method === "GET") return { json: url.searchParams.get("includeTabsContent") ? document : { title: "Thesis" } };
    document.before?.();
    if (json().writeControl.requiredRevisionId !== `r${document.revision}`) return refusal(400, "The revision is stale");
    try {
      json().requests.forEach((request) => document.apply(request));
    } catch (error) {
      return refusal(400, error.message);
    }
    return document.after?.() ?? { json: { replies: [] } };
  });
  return document;
}
