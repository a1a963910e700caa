//! The CSL project's test suite. Every fixture must pass, but for those in `suite-failures.txt`.

use std::collections::BTreeSet;

use serde_json::Value;
use sidenote_csl::{Bibliography, Processor};
use sidenote_model::Item;
use sidenote_model::citation::{Cite, CiteMode, Cluster};
use sidenote_styles::block_on;

use crate::support::{Pack, corpus};

#[test]
#[ignore = "needs the corpus"]
fn corpus_suite_fixtures_keep_passing() {
    let known: BTreeSet<_> = include_str!("suite-failures.txt").lines().map(String::from).collect();
    let (mut failed, mut count) = (BTreeSet::new(), 0);
    for file in std::fs::read_dir(corpus().join("csl-suite")).unwrap() {
        let path = file.unwrap().path();
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let fixture = Fixture(std::fs::read_to_string(&path).unwrap());
        let (actual, expected) =
            (fixture.run().unwrap_or_else(|error| error.to_string()), fixture.expected());
        count += 1;
        if without_layout(&actual) != without_layout(&expected) {
            println!("FAILED {name}");
            let lines = actual.lines().map(str::trim).zip(expected.lines().map(str::trim));
            let lines = lines.filter(|(actual, expected)| actual != expected);
            lines
                .take(3)
                .for_each(|(actual, expected)| println!("   got {actual}\n  want {expected}"));
            failed.insert(name);
        }
    }
    println!("{} of {count} fixtures pass", count - failed.len());
    assert!(
        failed == known,
        "changed: {:?}",
        failed.symmetric_difference(&known).collect::<Vec<_>>()
    );
}

struct Fixture(String);

impl Fixture {
    fn section(&self, name: &str) -> Option<&str> {
        let (_, rest) = self.0.split_once(&format!("= {name} ="))?;
        let (body, _) = rest.split_once('\n')?.1.split_once("<<=")?;
        Some(body.trim())
    }

    fn json(&self, name: &str) -> Option<Vec<Value>> {
        self.section(name).map(|json| serde_json::from_str(json).unwrap())
    }

    /// `..` and `>>` say which citations an editor must redraw. We format whole documents.
    fn expected(&self) -> String {
        let result = self.section("RESULT").unwrap();
        let is_marked = |line: &str| line.starts_with("..[") || line.starts_with(">>[");
        let lines = result.lines().map(|line| if is_marked(line) { &line[2..] } else { line });
        lines.collect::<Vec<_>>().join("\n")
    }

    fn run(&self) -> Result<String, sidenote_csl::Error> {
        let processor = block_on(Processor::from_xml(&Pack, self.section("CSL").unwrap(), None))?;
        let mut input = self.json("INPUT").unwrap();
        let is_bibliography = self.section("MODE") == Some("bibliography");
        let edits = self.json("CITATIONS").map(|edits| final_clusters(&edits));
        if let Some(clusters) = &edits {
            let cites = || clusters.iter().flat_map(|(cites, _)| cites.as_array().unwrap());
            input.retain(|item| cites().any(|cite| id(cite) == id(item)));
        }
        let items: Vec<_> =
            input.iter().map(|item| Item(item.as_object().unwrap().clone())).collect();
        let cluster = |cites: &Value, note| Cluster {
            cites: cites.as_array().unwrap().iter().map(|json| cite(json, &input)).collect(),
            note,
        };
        let clusters: Vec<_> = match (&edits, self.json("CITATION-ITEMS")) {
            (Some(edits), _) => {
                edits.iter().map(|(cites, note)| cluster(cites, Some(*note))).collect()
            }
            _ if is_bibliography => Vec::new(),
            (_, Some(clusters)) => clusters.iter().map(|cites| cluster(cites, None)).collect(),
            _ => {
                let listed = processor.bibliography(&items).entries;
                let mut order: Vec<_> = (0..items.len()).collect();
                order.sort_by_key(|item| listed.iter().position(|entry| entry.item == *item));
                vec![Cluster::of(order.into_iter().map(Cite::of).collect())]
            }
        };
        let document = processor.document(&items, &clusters)?;
        if is_bibliography {
            return Ok(bibliography_html(&document.bibliography));
        }
        let lines = document.citations.iter().enumerate().map(|(index, citation)| match edits {
            Some(_) => format!("[{index}] {}", citation.inline().html()),
            None => citation.inline().html(),
        });
        Ok(lines.collect::<Vec<_>>().join("\n"))
    }
}

/// Each edit names the clusters before and after its own, so the last one describes the document.
fn final_clusters(edits: &[Value]) -> Vec<(Value, u32)> {
    let last = edits.last().unwrap();
    let own = Value::from(vec![
        last[0]["citationID"].clone(),
        last[0]["properties"]["noteIndex"].clone(),
    ]);
    let places =
        last[1].as_array().unwrap().iter().chain([&own]).chain(last[2].as_array().unwrap());
    let cluster = |place: &Value| {
        let edit = edits.iter().rfind(|edit| edit[0]["citationID"] == place[0])?;
        Some((edit[0]["citationItems"].clone(), place[1].as_u64().unwrap_or(0) as u32))
    };
    places.filter_map(cluster).collect()
}

fn cite(json: &Value, input: &[Value]) -> Cite {
    Cite {
        item: input.iter().rposition(|item| id(item) == id(json)).unwrap_or(usize::MAX),
        locator: text(&json["locator"]),
        label: text(&json["label"]),
        prefix: text(&json["prefix"]),
        suffix: text(&json["suffix"]),
        mode: if json["suppress-author"] == true {
            CiteMode::SuppressAuthor
        } else {
            CiteMode::Normal
        },
    }
}

fn id(json: &Value) -> String {
    text(&json["id"])
}

fn text(json: &Value) -> String {
    match json {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

fn bibliography_html(bibliography: &Bibliography) -> String {
    let entries = bibliography.entries.iter().map(|entry| entry.output.html());
    let entries: String =
        entries.map(|html| format!("<div class=\"csl-entry\">{html}</div>\n")).collect();
    format!("<div class=\"csl-bib-body\">\n{entries}</div>")
}

/// Drops the line breaks and indentation between `div`s, which mean nothing in HTML.
fn without_layout(html: &str) -> String {
    let lines = html.trim().lines();
    if html.contains("csl-bib-body") {
        lines.map(str::trim).collect()
    } else {
        lines.collect::<Vec<_>>().join("\n")
    }
}
