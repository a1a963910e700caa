//! Checking a source, or a written reference, against its registry.

use sidenote_browser::{Error, Result, http, store};
use sidenote_library::revise::Edit;
use sidenote_library::works::{self, Agreement};
use sidenote_library::{compare, fields};
use sidenote_messages::find::{CheckWork, Finding, Report, SplitReferences, Subject, Verdict};
use sidenote_model::{Id, Item, Reference, Source};
use sidenote_services::crossref::{self, Notice, NoticeKind, Registered};

use super::registry::{self, Match};
use super::saving::saved;

/// A work of another type is seldom registered, so its absence says nothing.
const REGISTERED_TYPES: [&str; 3] = ["article-journal", "article", "paper-conference"];
const SOMETIMES_REGISTERED: [&str; 5] = ["book", "chapter", "report", "thesis", "dataset"];

pub async fn split(SplitReferences { text }: SplitReferences) -> Result<Vec<Reference>> {
    Ok(sidenote_library::reference_list::split(&text)
        .into_iter()
        .map(|text| Reference { text, doi: None })
        .collect())
}

pub async fn check(CheckWork { subject }: CheckWork) -> Result<Report> {
    let mut report = Report::default();
    let outcome = match subject {
        Subject::Saved(id) => check_source(&mut report, id).await,
        Subject::Written(reference) => check_reference(&mut report, &reference).await,
    };
    if let Err(error) = outcome {
        report.findings.push(finding(Verdict::Unchecked, error.0, None));
    }
    if report.findings.is_empty() {
        report.findings.push(finding(Verdict::Sound, "It agrees with the registry.", None));
    }
    report.findings.sort_by_key(|finding| finding.verdict);
    Ok(report)
}

async fn check_source(report: &mut Report, id: Id) -> Result<()> {
    let source = saved(&id).await?.data;
    (report.title, report.id) = (source.display_title(), Some(id.clone()));
    let (item, kind) = (&source.item, source.item.csl_type());
    let is_identified = registry::has_identifier(item);
    let is_expected = is_identified || REGISTERED_TYPES.contains(&kind);
    let unlisted = finding(
        Verdict::Unchecked,
        "It has no DOI, and registries seldom list works of its type.",
        None,
    );
    if !is_expected && !SOMETIMES_REGISTERED.contains(&kind) {
        report.findings.push(unlisted);
        return Ok(());
    }
    if !is_identified && (item.creators().is_empty() || item.year().is_none()) {
        return Err(Error::new("It needs a DOI, or an author and a year, to be looked up."));
    }
    let work = match registry::by_identifier(item).await? {
        Some(work) => work,
        None => match registry::by_text(&works::as_reference(item)).await? {
            Match::Found(work) => work,
            Match::None { nearest } => {
                report.findings.push(if is_expected {
                    not_found(is_identified, nearest)
                } else {
                    unlisted
                });
                return Ok(());
            }
        },
    };
    report.differences = compare::differences(item, &work.item);
    if !report.differences.is_empty() {
        report.findings.push(finding(Verdict::Differs, "The registry has these details.", None));
    }
    // Only Crossref records retractions, so only it can take the mark away.
    if source.is_retracted != work.is_retracted() && work.notices.is_some() {
        let mark =
            Edit::changing(&saved(&id).await?, |source| source.is_retracted = work.is_retracted());
        store::write(vec![mark]).await?;
    }
    add_history(report, &work).await
}

async fn check_reference(report: &mut Report, reference: &Reference) -> Result<()> {
    let text = &reference.text;
    report.title.clone_from(text);
    let identified = registry::stated_in(reference);
    let is_identified = registry::has_identifier(&identified);
    let stated = registry::by_identifier(&identified).await?;
    if let Some(work) = &stated {
        let agreement = Agreement::between(text, &work.item);
        if works::is_bare(text) {
            report.title = work.item.plain_title();
            return add_history(report, work).await;
        }
        if !agreement.is_whole() {
            let lead = if agreement.matches_reference() {
                "The registry has"
            } else {
                "Its identifier belongs to another work:"
            };
            report.findings.push(finding(
                Verdict::Differs,
                format!("{lead} {}", described(&work.item)),
                work.item.text("DOI"),
            ));
        }
        if agreement.matches_reference() {
            return add_history(report, work).await;
        }
    }
    match registry::by_text(text).await? {
        Match::Found(work) => {
            if is_identified {
                report.findings.push(finding(
                    Verdict::Differs,
                    "The work is registered under another DOI:",
                    work.item.text("DOI"),
                ));
            }
            add_history(report, &work).await
        }
        Match::None { nearest } => {
            report.findings.push(not_found(is_identified && stated.is_none(), nearest));
            Ok(())
        }
    }
}

/// What has happened to a work since it appeared.
async fn add_history(report: &mut Report, work: &Registered) -> Result<()> {
    for Notice { kind, doi, date } in work.notices.iter().flatten() {
        let (verdict, what) = match kind {
            NoticeKind::Retraction => (Verdict::Retracted, "Notice of retraction"),
            NoticeKind::Concern => {
                (Verdict::Concern, "Expression of concern, or partial retraction")
            }
            NoticeKind::Correction => (Verdict::Corrected, "Correction"),
        };
        let when = date.map(|date| format!(", {}", date.year)).unwrap_or_default();
        report.findings.push(finding(verdict, format!("{what}{when}:"), Some(doi.clone())));
    }
    // A written reference may be to a work that the library has.
    let unmarked = store::source_like(&Source { item: work.item.clone(), ..Source::default() })
        .await?
        .filter(|known| work.is_retracted() && !known.data.is_retracted);
    if let Some(known) = unmarked {
        store::write(vec![Edit::changing(&known, |source| source.is_retracted = true)]).await?;
    }
    if let Some(doi) = published_version(work).await? {
        report.findings.push(finding(
            Verdict::Published,
            "This preprint has since appeared as",
            Some(doi),
        ));
    }
    Ok(())
}

/// Authors often leave a preprint unlinked, so Crossref is searched for it too.
async fn published_version(work: &Registered) -> Result<Option<String>> {
    if work.published_as.is_some() || work.item.csl_type() != "article" {
        return Ok(work.published_as.clone());
    }
    let candidates =
        crossref::candidates(&http::client(), &works::as_reference(&work.item)).await?;
    let published =
        candidates.into_iter().find(|other| works::is_published_version(&work.item, &other.item));
    Ok(published.and_then(|published| published.item.text("DOI")))
}

fn not_found(has_unknown_identifier: bool, nearest: Option<Item>) -> Finding {
    let mut text = String::from(if has_unknown_identifier {
        "Its identifier is not registered. "
    } else {
        ""
    });
    text += "Crossref has no work with this title, author and year.";
    match &nearest {
        Some(item) => text += &format!(" The nearest is {}", described(item)),
        None => text += " It lists few books, reports and web pages.",
    }
    finding(Verdict::NotFound, text, nearest.and_then(|item| item.text("DOI")))
}

fn described(item: &Item) -> String {
    format!("“{}” ({}).", item.plain_title(), fields::byline(item))
}

fn finding(verdict: Verdict, text: impl Into<String>, doi: Option<String>) -> Finding {
    Finding { verdict, text: text.into(), doi }
}
