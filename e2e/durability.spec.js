// Faults, sync and backups. SIDENOTE_SEED picks other faults, and SIDENOTE_ROUNDS=10 makes ten times as many.
import "./durability/faults.js";
import "./durability/sync.js";
import "./durability/backups.js";
import "./durability/markup.js";
import "./durability/formats.js";
