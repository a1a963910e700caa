/** Whether this page is only Chrome's frame around Sidenote's PDF reader. */
export function hostsPdfReader(): boolean {
  const isEmpty = document.contentType === "text/html" && document.body?.childElementCount === 0;
  return isEmpty && Boolean(chrome.dom.openOrClosedShadowRoot(document.body)?.querySelector('iframe[type="application/pdf"]'));
}
