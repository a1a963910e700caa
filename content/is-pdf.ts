// Whether the tab shows a PDF in Chrome's own viewer.

export default document.contentType === "application/pdf";
