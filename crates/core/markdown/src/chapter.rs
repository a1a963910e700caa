//! One note's Markdown as a part of a longer text.

/// Under its title, with its own headings below that, and footnote labels that no other chapter has.
pub fn as_chapter(number: usize, title: &str, markdown: &str) -> String {
    let markdown =
        markdown.strip_prefix(&format!("# {title}\n")).unwrap_or(markdown).trim_start_matches('\n');
    let mut in_code = false;
    let lines = markdown.lines().map(|line| {
        in_code ^= line.starts_with("```") || line.starts_with("~~~");
        (line, in_code)
    });
    let lines: Vec<_> = lines.collect();
    let deeper = if lines.iter().any(|(line, in_code)| !in_code && line.starts_with("# ")) {
        "#"
    } else {
        ""
    };
    let line = |(line, in_code): (&str, bool)| {
        let is_heading = line.starts_with('#') && line.trim_start_matches('#').starts_with(' ');
        if in_code {
            line.into()
        } else {
            format!(
                "{}{}",
                if is_heading { deeper } else { "" },
                line.replace("[^", &format!("[^{number}-"))
            )
        }
    };
    format!("# {title}\n\n{}", lines.into_iter().map(line).collect::<Vec<String>>().join("\n"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn headings_sink_and_footnotes_are_told_apart() {
        let chapter = super::as_chapter(2, "Tides", "# Ebb\nLow.[^a]\n```\n# [^x]\n```");
        assert_eq!(chapter, "# Tides\n\n## Ebb\nLow.[^2-a]\n```\n# [^x]\n```");
    }
}
