// What Sidenote does on web pages and to tabs.
import "./page/highlights.js";
import "./page/reading.js";
import "./page/citing.js";
import "./page/zoom.js";
import "./page/tabs.js";
import "./page/scripts.js";
