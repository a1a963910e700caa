//! Lists for people to read.

use sidenote_library::address::is_web;
use sidenote_model::markup::collapse;
use sidenote_model::{Item, Name, Note, Source};

pub fn plain(sources: &[Source]) -> String {
    let entry = |source: &Source| {
        let lines = [
            source.item.plain_title(),
            byline(&source.item),
            link(&source.item).unwrap_or_default(),
        ];
        lines
            .iter()
            .filter(|line| !line.is_empty())
            .map(|line| collapse(line) + "\n")
            .collect::<String>()
    };
    sources.iter().map(entry).collect::<Vec<_>>().join("\n")
}

/// Markdown: each source with its highlights and notes.
pub fn research_log(sources: &[(Source, Vec<Note>)]) -> String {
    let mut blocks = vec!["# Research log".to_owned()];
    for (source, notes) in sources {
        blocks.extend([
            format!("## {}", escaped(&source.item.plain_title())),
            escaped(&byline(&source.item)),
        ]);
        blocks.extend(link(&source.item).map(|url| {
            format!(
                "<{}>",
                url.replace('<', "%3C").replace('>', "%3E").replace(char::is_whitespace, "%20")
            )
        }));
        let tags = source.tags.iter().map(|tag| format!(" · {}", escaped(tag))).collect::<String>();
        blocks.push(format!("`{}` · {}{tags}", source.key, source.status.label()));
        for note in notes {
            blocks
                .extend((!note.title.is_empty()).then(|| format!("### {}", escaped(&note.title))));
            blocks.extend(
                note.highlight.iter().map(|highlight| format!("> {}", escaped(&highlight.exact))),
            );
            blocks.push(note.body.trim().into());
            blocks.extend(
                note.cornell
                    .iter()
                    .flat_map(|sheet| [sheet.cues.trim().into(), sheet.summary.trim().into()]),
            );
        }
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn byline(item: &Item) -> String {
    let names = item.creators().iter().map(Name::full).collect::<Vec<_>>().join(", ");
    let parts = [
        Some(names),
        item.text("container-title").or(item.text("publisher")),
        item.year().map(|year| year.to_string()),
    ];
    parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}

fn link(item: &Item) -> Option<String> {
    item.text("DOI")
        .map(|doi| format!("https://doi.org/{doi}"))
        .or(item.text("URL").filter(|url| is_web(url)))
}

fn escaped(text: &str) -> String {
    collapse(text)
        .chars()
        .flat_map(|c| "\\`*_[]<>#".contains(c).then_some('\\').into_iter().chain([c]))
        .collect()
}
