// The find bar.
import type { Viewer } from "../../adapters/pdf/viewer";
import { parameters } from "./loading";
import { find, onClick } from "./ui";

const NOT_FOUND = 1;

export function enableFinding(viewer: Viewer): void {
  const [bar, query] = [find("#find"), find<HTMLInputElement>("#query")];

  function open(): void {
    bar.hidden = false;
    query.focus();
    query.select();
    if (query.value) viewer.find(query.value);
  }

  function close(): void {
    bar.hidden = true;
    viewer.endFinding();
    viewer.container.focus();
  }

  for (const name of ["updatefindcontrolstate", "updatefindmatchescount"] as const) {
    viewer.on(name, ({ state, matchesCount: { current, total } }) => {
      const none = state === NOT_FOUND && query.value ? "No matches" : "";
      find("#matches").textContent = total > 0 ? `${current} of ${total}` : none;
    });
  }
  onClick("#find-toggle", open);
  onClick("#find-close", close);
  onClick("#find-next", () => viewer.find(query.value, "next"));
  onClick("#find-previous", () => viewer.find(query.value, "previous"));
  query.oninput = () => viewer.find(query.value);
  bar.onsubmit = (event) => event.preventDefault();
  query.onkeydown = ({ key, shiftKey, isComposing }) => {
    if (key === "Enter" && !isComposing) viewer.find(query.value, shiftKey ? "previous" : "next");
    if (key === "Escape" && !isComposing) close();
  };
  query.value = parameters.get("find") ?? "";
  if (query.value) open();
}
