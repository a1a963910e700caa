// Searching the library from an editor, and copying the chosen source's citation.
import { attempt, call, find, tellPage } from "./link";

const FORMS = { Reference: "Reference", InText: "In text", LatexCite: "\\cite", BibTex: "BibTeX" };
const MOST_SHOWN = 6;

export type CiteForm = keyof typeof FORMS;

interface Listing {
  rows: { id: string; title: string; summary: string }[];
  backlog: number;
}

export function showCite(form: CiteForm): void {
  const [input, list, forms] = [find<HTMLInputElement>("#cite input"), find("#found"), find("#cite .segmented")];
  let rows: Listing["rows"] = [];
  let active = 0;
  let searching = Promise.resolve();

  async function search(): Promise<void> {
    const text = input.value.toWellFormed();
    const listing = await call<Listing>("search", "ListRows", { view: { text }, start: 0, count: MOST_SHOWN });
    if (text !== input.value.toWellFormed()) return;
    rows = listing.rows;
    list.replaceChildren(...rows.map(option));
    list.hidden = !rows.length;
    input.ariaExpanded = String(rows.length > 0);
    const advice = text.trim() ? "No source in the library matches." : "Your library is empty. Save a page, and cite it from here.";
    find("#none").textContent = rows.length ? "" : advice;
    activate(0);
    if (listing.backlog > 0 && !rows.length) await search();
  }

  function option({ title, summary }: Listing["rows"][number], index: number): HTMLElement {
    const line = (textContent: string, className: string): HTMLElement => Object.assign(document.createElement("span"), { textContent, className });
    const lines = line("", "grow lines");
    lines.append(line(title, "truncate"), line(summary, "truncate muted small"));
    const item = Object.assign(document.createElement("li"), { id: `source-${index}`, role: "option" });
    item.append(lines);
    item.onclick = () => attempt(() => copy(index));
    return item;
  }

  function activate(index: number): void {
    active = index;
    [...list.children].forEach((item, other) => (item.ariaSelected = String(other === index)));
    if (rows.length) input.setAttribute("aria-activedescendant", `source-${index}`);
    else input.removeAttribute("aria-activedescendant");
  }

  async function copy(index: number): Promise<void> {
    if (!rows[index]) return;
    await call("core", "CopyCitation", { source: rows[index].id, form });
    await tellPage({ close: { isKept: false, toast: "Citation copied. Paste it where you want it." } });
  }

  function formButton([value, textContent]: [string, string]): HTMLElement {
    const made = Object.assign(document.createElement("button"), { type: "button", textContent, ariaPressed: String(value === form) });
    made.onclick = () => {
      form = value as CiteForm;
      for (const other of forms.children) other.ariaPressed = String(other === made);
      input.focus();
    };
    return made;
  }

  forms.append(...Object.entries(FORMS).map(formButton));
  input.oninput = () => attempt(() => (searching = search()));
  input.onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: rows.length - 1 }[event.key];
    if (step !== undefined && rows.length) {
      event.preventDefault();
      activate((active + step) % rows.length);
    } else if (event.key === "Enter" && !event.isComposing) {
      // A quick typist presses Enter before the last letters have been searched for.
      attempt(() => searching.then(() => copy(active)));
    }
  };
  find("#cite").hidden = false;
  input.focus();
  attempt(() => (searching = search()));
}
