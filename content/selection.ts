// The selected passage, described so that it can be found again.
import { ask } from "./lib/ask";
import { PageText, selectedRange } from "./lib/text";

async function selectedPassage(): Promise<unknown> {
  const range = selectedRange();
  return (range && (await ask<unknown>({ Reader: { Describe: (await PageText.read()).passage(range) } }))) ?? null;
}

export default selectedPassage();
