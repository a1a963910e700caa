// The page's text as it is shown, for a model that the user has asked for help.
export default document.body?.innerText ?? "";
