// Finding, checking and sending work, and AI help, against mocks of each service's contract.
import "./connections/find.js";
import "./connections/check.js";
import "./connections/zotero.js";
import "./connections/outbox.js";
import "./connections/google-docs.js";
import "./connections/assist.js";
import "./connections/privacy.js";
