// On Google Docs and Overleaf: the button that opens the library search.
import { startCiting } from "./lib/citing";
import { claim } from "./lib/instance";
import { button, fixture, icon } from "./lib/layer";
import type { ToReader } from "./lib/messages";

claim("cite-button", (signal) => {
  const show = fixture(button("Cite a source from Sidenote", "cite", startCiting, icon("quote"), "Cite"), signal);
  chrome.runtime.onMessage.addListener((message: ToReader) => {
    if (typeof message === "object" && "CiteButton" in message) show(message.CiteButton.is_shown);
  });
});

export default null;
