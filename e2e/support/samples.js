// Invented works and pages for tests to share.

export const EEL_URL = "https://fen-letters.example/articles/eel-passage";

export const EEL_APA =
  "Ruiz Soler, A., & Okoro, B. (2021). Eel passage at tidal gates. Fen Letters, 8(2), 101–118. https://doi.org/10.5555/fen.2021.8";

export const EEL_PAGE = `<!doctype html><html lang="en"><head><title>Eel passage at tidal gates | Fen Letters</title>
<meta name="citation_title" content="Eel passage at tidal gates">
<meta name="citation_author" content="Ruiz Soler, Ana"><meta name="citation_author" content="Okoro, Bola">
<meta name="citation_journal_title" content="Fen Letters"><meta name="citation_publication_date" content="2021/03/04">
<meta name="citation_volume" content="8"><meta name="citation_issue" content="2">
<meta name="citation_firstpage" content="101"><meta name="citation_lastpage" content="118">
<meta name="citation_doi" content="10.5555/fen.2021.8"></head>
<body><article><h1>Eel passage at tidal gates</h1>
<p id="quote">Glass eels wait for slack water.</p>
<p>Tidal gates close on the flood and open on the ebb, which is when young eels are least able to swim upstream. We counted eels at twelve gates over two springs, with and without a small float-controlled flap.</p>
<h2>Results</h2>
<p>Passage tripled where the flap stayed open for the first twenty minutes of the flood. Salinity upstream did not change, and no gate needed more upkeep than before.</p>
</article></body></html>`;

/** A CSL-JSON journal article. */
export const article = (title, family, year, more = {}) => ({
  type: "article-journal",
  title,
  author: [{ family, given: "Bola" }],
  issued: { "date-parts": [[year]] },
  "container-title": "Fen Letters",
  ...more,
});
