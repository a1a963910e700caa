// Ordinary use must not destroy work, or credit it to the wrong source.
import "./safety/capture.js";
import "./safety/duplicates.js";
import "./safety/index.js";
import "./safety/notes.js";
