// A highlight's comment and colour. It is saved as it is typed.
import { call } from "../call";
import type { Marks } from "./marks";
import type { Colour } from "../../content/lib/colours";
import { newId } from "./messages";
import { selectedRange } from "./selection";
import type { Session } from "./session";
import { attempt, find, float, onClick, swatches, toast } from "./ui";

interface Edit {
  id: string;
  /** The comment and the colour as last read or saved. */
  base: string;
  baseColor: Colour;
  comment: string;
  color: Colour;
  wasWarned?: boolean;
}

export class Comments {
  lastColor: Colour = "yellow";
  readonly #form = find<HTMLFormElement>("#mark");
  readonly #box = find<HTMLTextAreaElement>("#mark textarea");
  #edit?: Edit;
  #queue = Promise.resolve();

  constructor(
    private readonly session: Session,
    private readonly marks: Marks,
  ) {
    const { viewer } = session.opened;
    marks.onOpen = (id) => this.open(id);
    find("#mark .swatches").append(...swatches((color) => color, (color) => this.#change({ color })));
    this.#box.oninput = () => attempt(() => this.#change({ comment: this.#box.value.toWellFormed() }));
    onClick("#delete", () => this.#delete());
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      void attempt(() => this.#close(true));
    };
    this.#form.onkeydown = ({ key, ctrlKey, metaKey, isComposing }) => {
      if (!isComposing && (key === "Escape" || (key === "Enter" && (ctrlKey || metaKey)))) this.#form.requestSubmit();
    };
    viewer.container.addEventListener("click", ({ target, clientX, clientY, detail }) => {
      const page = viewer.pageOf(target as Node);
      const isPlain = page !== undefined && !selectedRange(viewer) && !(target as Element).closest("a");
      if (detail === 0) return;
      void attempt(async () => {
        await this.#close();
        const mark = isPlain && marks.at(page, clientX, clientY);
        if (mark) this.open(mark.id, new DOMRect(clientX, clientY - 8, 0, 16));
      });
    });
  }

  open(id: string, beside?: DOMRect): void {
    const mark = this.session.state.marks.find((one) => one.id === id);
    // Text that could not be saved stays in the box.
    if (!mark || (this.#edit && this.#edit.comment !== this.#edit.base)) return;
    this.#edit = { id, base: mark.comment, baseColor: mark.color, comment: mark.comment, color: mark.color };
    this.#box.value = mark.comment;
    this.#showColor(mark.color);
    float(this.#form, beside ?? this.marks.elements(id).at(-1)?.getBoundingClientRect() ?? new DOMRect(innerWidth / 2, innerHeight / 3));
    this.#box.focus();
  }

  #change(change: Partial<Edit>): Promise<void> {
    const edit = this.#edit && Object.assign(this.#edit, change);
    if (!edit) return this.#queue;
    this.#showColor(edit.color);
    const write = async (): Promise<void> => {
      const { id, base, baseColor, comment, color } = edit;
      if (comment === base && color === baseColor) return;
      await call("core", "EditMark", { id, base, comment, color: color === baseColor ? null : color });
      Object.assign(edit, { base: comment, baseColor: color });
    };
    return (this.#queue = this.#queue.then(write, write));
  }

  async #close(isByKey = false): Promise<void> {
    const edit = this.#edit;
    if (!edit) return;
    // Text that cannot be saved stays in the box, until the user closes it once more.
    if (isByKey && edit.wasWarned) await this.#change({}).catch(console.warn);
    else await this.#change({}).catch((error) => ((edit.wasWarned ||= isByKey), Promise.reject(error)));
    if (this.#edit !== edit) return;
    const hadFocus = this.#form.contains(document.activeElement);
    [this.#edit, this.#form.hidden] = [undefined, true];
    if (hadFocus) this.session.opened.viewer.container.focus();
    await this.session.refresh();
  }

  async #delete(): Promise<void> {
    const [note, id] = [this.#edit?.id, newId()];
    await this.#close();
    await call("library", "Run", { id, label: "Moved 1 note to the trash", command: { Trash: [["note", note]] } });
    toast("Moved the highlight to the trash", { undo: () => call("library", "Undo", { id }) });
  }

  #showColor(color: Colour): void {
    for (const swatch of this.#form.querySelectorAll<HTMLElement>("[data-color]")) swatch.ariaPressed = String(swatch.dataset.color === color);
  }
}
