// Pages, and ways to look at them, that several of these tests share.
import { button } from "../support/index.js";

export const QUOTE = "Glass eels wait for slack water.";
export const html = (body, title = "Field notes") => `<!doctype html><html lang="en"><title>${title}</title><body>${body}</body></html>`;
export const filler = (count, name = "Survey") =>
  Array.from({ length: count }, (_, index) => `<p id="${name}-${index}">${name} ${index} counted ${(index * 7919) % 1000} eels at gate ${index % 13} during week ${index % 52} of the spring run.</p>`).join("");
export const setBody = (page, body) => page.evaluate((body) => (document.body.innerHTML = body), body);
export const edgeButton = (page) => button(page, /Saved in Sidenote/);
export const tabs = (app) => app.evaluate(() => chrome.tabs.query({ url: "https://*/*" }));
