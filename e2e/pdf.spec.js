// Keeping, reading and marking PDFs.
import "./pdf/keeping.js";
import "./pdf/reading.js";
import "./pdf/marking.js";
