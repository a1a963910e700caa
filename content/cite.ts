// The command that opens the library search on any page.
import { startCiting } from "./lib/citing";
import { attempt } from "./lib/layer";

attempt(startCiting);

export default null;
