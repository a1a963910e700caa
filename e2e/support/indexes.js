// The search services and registries over one invented literature, each with the real one's oddities.

const work = (doi, title, family, year, more) => ({ doi, title, family, year, ...more });

export const GATES = work("10.5555/gates", "Tidal gates and eels", "Okoro", 2020, { citedBy: 41, summary: "Eels wait at <img src=x> gates.", pdf: "https://repository.example/gates.pdf" });
export const RETRACTED = work("10.5555/moon", "Eels navigate by the moon", "Vance", 2015, { notices: [["correction", "10.5555/moon.c"], ["retraction", "10.5555/moon.r"], ["retraction", "10.5555/moon.r"]] });
export const CORRECTED = work("10.5555/salt", "Salinity behind flap gates", "Moller", 2018, { notices: [["correction", "10.5555/salt.c"], ["new_version", "10.5555/salt"]] });
export const PUBLISHED = work("10.5555/elvers", "Counting elvers with cameras", "Wen", 2022, { arxiv: "2101.00002" });
const SURVEYS = Array.from({ length: 30 }, (_, number) => work(`10.5555/survey.${number}`, `Survey of eels, part ${number}`, "Ruiz", 2000 + (number % 20)));
const ALL = [GATES, RETRACTED, CORRECTED, PUBLISHED, ...SURVEYS];
const UNLINKED_PREPRINT = "2101.00002";

export const KEYS = { SemanticScholar: "s2SECRET", OpenAlex: "alexSECRET", PubMed: "ncbiSECRET" };

/** Returns the mocks' state: `fail`, a reply to give instead for each service. */
export function mockIndexes(web) {
  const state = { fail: {} };
  const route = (name, prefix, answer) => web.route(prefix, async (request) => (await state.fail[name]?.(request)) ?? answer(request.url, Object.fromEntries(request.url.searchParams), request));
  route("Crossref", "https://api.crossref.org/works", crossref);
  route("doi.org", "https://doi.org/", resolver);
  route("SemanticScholar", "https://api.semanticscholar.org/graph/v1/paper/", semanticScholar);
  route("arXiv", "https://export.arxiv.org/api/query", arxiv);
  route("PubMed", "https://eutils.ncbi.nlm.nih.gov/entrez/eutils/", pubmed);
  route("OpenAlex", "https://api.openalex.org/works", openAlex);
  route("Unpaywall", "https://api.unpaywall.org/v2/", unpaywall);
  return state;
}

const wordsOf = (text) => text.toLowerCase().match(/\w+/g) ?? [];
const matching = (query, works = ALL) => works.filter(({ title }) => wordsOf(query).every((word) => wordsOf(title).includes(word)));
const withDoi = (doi) => ALL.find((one) => one.doi === decodeURIComponent(doi).toLowerCase());

const crossrefWork = ({ doi, title, family, year, citedBy, notices = [] }) => ({
  type: "journal-article",
  DOI: doi,
  title: [title],
  "container-title": ["Fen Letters"],
  volume: "8",
  page: "101-118",
  author: [{ family, given: "Bola", sequence: "first" }],
  issued: { "date-parts": [[year, 3]] },
  "is-referenced-by-count": citedBy ?? 0,
  "updated-by": notices.map(([type, DOI]) => ({ type, DOI, updated: { "date-parts": [[year + 2]] } })),
});

function crossref(url, { "query.bibliographic": query, rows = 20, offset = 0 }) {
  if (url.pathname !== "/works") {
    const found = withDoi(url.pathname.slice("/works/".length));
    return found ? { json: { message: crossrefWork(found) } } : { status: 404, body: "Resource not found." };
  }
  if (!query || rows > 1000) return { status: 400, json: { status: "failed", message: [] } };
  // A search finds something, whatever is asked.
  const shared = ({ title }) => wordsOf(title).filter((word) => wordsOf(query).includes(word)).length;
  const ranked = ALL.toSorted((a, b) => shared(b) - shared(a)).filter((one, place) => place < 2 || shared(one));
  const items = ranked.slice(Number(offset), Number(offset) + Number(rows)).map(crossrefWork);
  return { headers: { "x-rate-limit-limit": "5", "x-rate-limit-interval": "1s" }, json: { message: { items, "total-results": ranked.length } } };
}

function resolver(url, _query, { headers }) {
  const found = withDoi(url.pathname.slice(1));
  if (!found) return { status: 404, body: "<html>DOI Not Found" };
  return { body: headers.accept === "application/vnd.citationstyles.csl+json" ? JSON.stringify(crossrefWork(found)) : "<html>A landing page" };
}

function semanticScholar(url, { query, fields = "", offset, limit }, { headers }) {
  if (![undefined, KEYS.SemanticScholar].includes(headers["x-api-key"])) return { status: 403, json: { message: "Forbidden" } };
  if (limit > 100 || Number(offset) + Number(limit) > 1000) return { status: 400, json: { error: "Too far" } };
  const paper = ({ doi, title, family, year, citedBy, summary }) => {
    const all = { abstract: summary, year, authors: [{ name: `B. ${family}` }], externalIds: { DOI: doi.toUpperCase() }, citationCount: citedBy };
    return { paperId: null, title, ...Object.fromEntries(Object.entries(all).filter(([field]) => fields.split(",").includes(field))) };
  };
  if (url.pathname.endsWith("/references")) return { json: { offset: 0, data: null } };
  if (url.pathname.endsWith("/citations")) return { json: { offset: 0, data: [{ citingPaper: paper(GATES) }] } };
  const data = query.includes("-") ? [] : matching(query, [GATES]).map(paper);
  return { json: data.length ? { total: data.length, offset: 0, data } : { total: 0, offset: 0 } };
}

function arxiv(_url, { id_list: ids, search_query: query }) {
  const isWanted = ids ? ids.includes(UNLINKED_PREPRINT) : matching(query.replace(/all:| AND/g, ""), [PUBLISHED]).length > 0;
  const entry = `<entry><id>http://arxiv.org/abs/${UNLINKED_PREPRINT}v1</id><title>${PUBLISHED.title}</title><summary>We filmed them.</summary>
    <published>2021-01-04T10:00:00Z</published><author><name>Bola Wen</name></author></entry>`;
  return { body: `<feed xmlns="http://www.w3.org/2005/Atom"><opensearch:totalResults>${Number(isWanted)}</opensearch:totalResults>${isWanted ? entry : ""}</feed>` };
}

function pubmed(url, { tool, term, api_key: key = KEYS.PubMed }) {
  if (!tool || key !== KEYS.PubMed) return { status: 400, json: { error: "API key invalid", "api-key": key } };
  if (url.pathname.endsWith("esearch.fcgi")) {
    const idlist = matching(term, [GATES]).map(() => "123456");
    return { json: { esearchresult: { count: String(idlist.length), idlist } } };
  }
  // No DOI here, so that only its title can join it to the others.
  return {
    body: `<!DOCTYPE PubmedArticleSet><PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>123456</PMID><Article>
      <Journal><JournalIssue><PubDate><Year>2020</Year><Month>Mar</Month></PubDate></JournalIssue></Journal><ArticleTitle>Tidal Gates and Eels.</ArticleTitle>
      <AuthorList><Author><LastName>Okoro</LastName><ForeName>B</ForeName></Author></AuthorList></Article></MedlineCitation></PubmedArticle></PubmedArticleSet>`,
  };
}

function openAlex(url, { search, filter, per_page: size, page, api_key: key = KEYS.OpenAlex }) {
  if (key !== KEYS.OpenAlex) return { status: 401, json: { error: "Invalid key" } };
  const id = (one) => `W${ALL.indexOf(one) + 1}`;
  const record = (one) => ({
    id: `https://openalex.org/${id(one)}`,
    doi: `https://doi.org/${one.doi}`,
    title: one.title,
    publication_date: `${one.year}-03-01`,
    authorships: [{ author: { display_name: `Bola ${one.family}` } }],
    is_retracted: one === RETRACTED,
    abstract_inverted_index: one === RETRACTED ? { They: [0], not: [2], do: [1] } : null,
    best_oa_location: one.pdf ? { pdf_url: one.pdf } : null,
    referenced_works: (one === GATES ? [RETRACTED, CORRECTED] : []).map((cited) => `https://openalex.org/${id(cited)}`),
  });
  if (url.pathname !== "/works") {
    const found = withDoi(url.pathname.replace("/works/doi:", ""));
    return found ? { json: record(found) } : { status: 404, body: "<html>Not Found" };
  }
  if (size > 100) return { status: 400, json: { error: "per_page" } };
  const [kind, ids] = filter?.split(":") ?? [];
  const found = { cites: ids === id(GATES) ? [PUBLISHED, ...SURVEYS] : [], openalex: ALL.filter((one) => ids?.split("|").includes(id(one))) }[kind] ?? matching(search);
  return { json: { meta: { count: found.length }, results: found.slice((page - 1) * size, page * size).map(record) } };
}

function unpaywall(url, { email }) {
  if (!email || email.endsWith("@example.com")) return { status: 422, json: { HTTP_status_code: 422, error: true } };
  const found = withDoi(url.pathname.slice("/v2/".length));
  if (!found) return { status: 404, body: "<html>Not Found" };
  const page = { url: "https://repository.example/landing", url_for_pdf: null };
  const places = { [CORRECTED.doi]: [page, { url_for_pdf: "https://repository.example/salt.pdf" }], [SURVEYS[0].doi]: [page] }[found.doi] ?? [];
  return { json: { is_oa: places.length > 0, best_oa_location: places[0] ?? null, oa_locations: places } };
}
