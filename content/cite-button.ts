// On Google Docs and Overleaf: the button that opens the library search.
import { startCiting } from "./lib/citing";
import { claim } from "./lib/instance";
import { button, icon, mount } from "./lib/layer";

claim("cite-button", (signal) => {
  signal.addEventListener("abort", mount(button("Cite a source from Sidenote", "cite", startCiting, icon("quote"), "Cite")));
});

export default null;
