//! Finding a style by its journal's name, its own name or its initials.

use sidenote_model::fold::fold;

#[derive(Clone, Debug, PartialEq)]
pub struct Listing {
    pub id: String,
    pub title: String,
    /// Such as `author-date`, `numeric` or `note`.
    pub format: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Language {
    pub tag: String,
    pub own_name: String,
    pub english_name: String,
}

pub struct Index(Vec<Row>);

struct Row {
    listing: Listing,
    title: String,
    short_title: String,
    id: String,
}

impl Index {
    pub fn parse(tsv: &str) -> Self {
        let row = |line: &str| {
            let [id, title, short_title, format] = columns(line);
            Row {
                listing: Listing { id: id.into(), title: title.into(), format: format.into() },
                title: words(title),
                short_title: words(short_title),
                id: words(id),
            }
        };
        Self(tsv.lines().map(row).collect())
    }

    pub fn listings(&self) -> impl Iterator<Item = &Listing> {
        self.0.iter().map(|row| &row.listing)
    }

    /// The styles in which each word of the query starts a word, best first.
    pub fn search(&self, query: &str) -> Vec<&Listing> {
        let query = words(query);
        let starts: Vec<_> = query.split_whitespace().map(|word| format!(" {word}")).collect();
        let has = |row: &Row, start: &str| row.names().iter().any(|name| name.contains(start));
        let mut found: Vec<_> =
            self.0.iter().filter(|row| starts.iter().all(|start| has(row, start))).collect();
        found.sort_by_cached_key(|row| {
            let is_exact = row.names().contains(&query.as_str());
            let is_start = row.names().iter().any(|name| name.starts_with(&query));
            (row.id != query, !is_exact, !is_start, row.id.len())
        });
        found.into_iter().map(|row| &row.listing).collect()
    }
}

impl Row {
    fn names(&self) -> [&str; 3] {
        [&self.title, &self.short_title, &self.id]
    }
}

pub fn languages(tsv: &str) -> Vec<Language> {
    let language = |line| {
        let [tag, own_name, english_name] = columns(line).map(String::from);
        Language { tag, own_name, english_name }
    };
    tsv.lines().map(language).collect()
}

fn columns<const N: usize>(line: &str) -> [&str; N] {
    let mut columns = line.split('\t');
    std::array::from_fn(|_| columns.next().unwrap_or_default())
}

/// Lower-case words without accents, each after a space.
fn words(text: &str) -> String {
    let plain = fold(text);
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.flat_map(|word| [" ", word]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(query: &str, expected: &[&str]) {
        let index = Index::parse(
            "fen-nature\tFen Nature\t\tnote\nnature-eels\tNature Eels\t\tnumeric\n\
             nature\tNature\t\tnumeric\netudes\tÉtudes des marées\tEDM\tnote",
        );
        let found: Vec<_> = index.search(query).iter().map(|listing| &listing.id).collect();
        assert_eq!(found, expected);
    }

    #[test]
    fn the_exact_name_comes_first_then_names_that_start_so() {
        check("Nature", &["nature", "nature-eels", "fen-nature"]);
    }

    #[test]
    fn accents_order_and_word_endings_do_not_matter() {
        check("maree etu", &["etudes"]);
        check("edm", &["etudes"]);
        check("ature", &[]);
    }
}
