// doi.org, Crossref, arXiv, PubMed and Open Library, as strict and as odd as the real ones.

const WORK = {
  type: "journal-article",
  DOI: "10.5555/gates",
  title: "Tidal gates and eels",
  "container-title": "Fen Letters",
  volume: "8",
  ISSN: ["1234-5678"],
  author: [{ family: "Okoro", given: "Bisi", sequence: "first" }],
  issued: { "date-parts": [[2020, 3]] },
};

export function serveScholarly(web) {
  web.route("https://doi.org/", ({ url, headers }) => {
    if (headers.accept !== "application/vnd.citationstyles.csl+json") return { body: "<html>A landing page" };
    if (url.pathname === "/10.5555/busy") return { status: 429, headers: { "retry-after": "600" } };
    if (url.pathname.toLowerCase() !== `/${WORK.DOI}`) return { status: 404, body: "<html>DOI Not Found" };
    return { status: 302, headers: { location: "https://api.crossref.org/v1/works/10.5555%2Fgates/transform" } };
  });
  web.route("https://api.crossref.org/v1/works/", () => ({ body: JSON.stringify(WORK) }));
  // A search finds something, whatever is asked.
  web.route("https://api.crossref.org/works?", () => ({ json: { message: { items: [{ ...WORK, title: [WORK.title] }] } } }));
  web.route("https://export.arxiv.org/api/query", ({ url }) => {
    const entry = `<entry><id>http://arxiv.org/abs/2101.00002v1</id><title>Counting elvers</title>
      <published>2021-01-04T10:00:00Z</published><author><name>Li Wen</name></author></entry>`;
    return { body: `<feed xmlns="http://www.w3.org/2005/Atom">${url.searchParams.get("id_list").includes("2101.00002") ? entry : ""}</feed>` };
  });
  web.route("https://eutils.ncbi.nlm.nih.gov/entrez/eutils/efetch.fcgi?db=pubmed&retmode=xml&tool=", () => ({
    body: `<!DOCTYPE PubmedArticleSet><PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>123456</PMID><Article>
      <Journal><JournalIssue><PubDate><Year>2019</Year><Month>Jul</Month></PubDate></JournalIssue></Journal>
      <ArticleTitle>Blood of <i>Anguilla</i>.</ArticleTitle></Article></MedlineCitation><PubmedData><ReferenceList><Reference><ArticleIdList>
      <ArticleId IdType="doi">10.5555/cited</ArticleId></ArticleIdList></Reference></ReferenceList></PubmedData></PubmedArticle></PubmedArticleSet>`,
  }));
  web.route("https://openlibrary.org/api/books.json", ({ url }) => ({
    json: url.searchParams.get("bibkeys") === "ISBN:9780306406157" ? { "ISBN:9780306406157": { title: "The fens", publish_date: "July 28, 2008" } } : {},
  }));
}
