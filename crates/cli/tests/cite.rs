//! `sidenote cite` as it runs once installed: with no checkout around it.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const ITEMS: &str = r#"[{
    "type": "book", "title": "Eels", "edition": "2", "publisher": "Fen Press",
    "author": [{ "family": "Okoro", "given": "Bisi" }], "issued": { "date-parts": [[2021]] }
}]"#;

const TITLE_ONLY: &str = r#"<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
    <info><title>Titles</title><id>titles</id></info>
    <citation><layout><text variable="title"/></layout></citation>
    <bibliography><layout><text term="in" suffix=" "/><text variable="title"/></layout></bibliography>
</style>"#;

struct Installed(TempDir);

impl Installed {
    /// The program is moved out of `target`, as it looks for the full pack in the folders above it.
    fn new() -> Self {
        let installed = Self(TempDir::new().unwrap());
        // By another process: a file that this one has open for writing could not be run.
        let mut copy = Command::new("cp");
        copy.arg(env!("CARGO_BIN_EXE_sidenote")).arg(installed.0.path());
        assert!(copy.status().unwrap().success());
        installed.write("items.json", ITEMS);
        installed
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// What it printed, or its error.
    fn cite(&self, options: &str) -> Result<String, String> {
        let mut command = Command::new(self.0.path().join("sidenote"));
        command.current_dir(&self.0).args(["cite", "items.json"]).args(options.split(' '));
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap().trim_end().to_owned();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }
}

fn dependent_on(parent: &str) -> String {
    format!(
        r#"<style xmlns="http://purl.org/net/xbiblio/csl" version="1.0" default-locale="de-DE"><info>
            <title>Fen Letters</title><id>fen</id>
            <link href="http://www.zotero.org/styles/{parent}" rel="independent-parent"/>
        </info></style>"#
    )
}

#[test]
fn the_common_styles_and_their_languages_are_built_in() {
    let sidenote = Installed::new();
    assert_eq!(
        sidenote.cite("--style apa").unwrap(),
        "Okoro, B. (2021). Eels (2nd ed.). Fen Press."
    );
    for locale in ["de", "de-DE", "de-LU"] {
        let entry = sidenote.cite(&format!("--style apa --locale {locale}")).unwrap();
        assert!(entry.contains("(2. Aufl.)"), "{locale}: {entry}");
    }
    assert!(sidenote.cite("--style apa --locale xx").unwrap_err().contains("language \"xx\""));
    for style in [
        "modern-language-association",
        "chicago-author-date",
        "chicago-notes-bibliography",
        "harvard-cite-them-right",
        "ieee",
        "vancouver",
        "nature",
    ] {
        assert!(sidenote.cite(&format!("--style {style}")).unwrap().contains("Eels"), "{style}");
    }
}

#[test]
fn any_other_style_is_given_as_a_file() {
    let sidenote = Installed::new();
    assert!(sidenote.cite("--style titles").unwrap_err().contains("--style path/to/titles.csl"));
    sidenote.write("titles.csl", TITLE_ONLY);
    assert_eq!(sidenote.cite("--style titles.csl --locale es").unwrap(), "En Eels");

    sidenote.write("fen.csl", &dependent_on("apa"));
    assert!(sidenote.cite("--style fen.csl").unwrap().contains("(2. Aufl.)"));
    sidenote.write("fen.csl", &dependent_on("titles"));
    assert!(sidenote.cite("--style fen.csl").unwrap_err().contains("--style path/to/titles.csl"));
}

#[test]
fn a_pack_that_is_named_or_found_is_used_instead() {
    let sidenote = Installed::new();
    let error = sidenote.cite("--style apa --styles absent").unwrap_err();
    assert!(error.contains("cannot read the styles in absent"), "{error}");
    sidenote.write("dist/styles/styles.tsv", "");
    assert!(sidenote.cite("--style apa").unwrap_err().contains("styles in dist/styles"));
}
