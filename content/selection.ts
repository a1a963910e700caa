// The selected passage, with the text around it.

const CONTEXT = 32;

function selectedPassage(): { exact: string; prefix: string; suffix: string; start: number } | null {
  const selection = getSelection();
  if (!selection?.rangeCount || !selection.toString().trim()) return null;
  const range = selection.getRangeAt(0);
  const [before, after] = [new Range(), new Range()];
  before.selectNodeContents(document.body);
  before.setEnd(range.startContainer, range.startOffset);
  after.selectNodeContents(document.body);
  after.setStart(range.endContainer, range.endOffset);
  const textBefore = before.toString();
  return {
    exact: selection.toString().trim().toWellFormed(),
    prefix: textBefore.slice(-CONTEXT).toWellFormed(),
    suffix: after.toString().slice(0, CONTEXT).toWellFormed(),
    start: textBefore.length,
  };
}

export default selectedPassage();
