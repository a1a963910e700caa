// The page as it stands now, for Rust to read.
import { hostsPdfReader } from "./lib/pdf";

const [navigation] = performance.getEntriesByType("navigation");

export default {
  url: location.href,
  // Differs from `url` once a single-page app has navigated, when the meta tags may be stale.
  loaded_url: navigation?.name ?? location.href,
  content_type: document.contentType,
  hosts_reader: hostsPdfReader(),
  html: document.documentElement.outerHTML,
};
