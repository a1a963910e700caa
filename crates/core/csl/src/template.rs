//! Compiles a template to a CSL style, which any processor can run.

use quick_xml::escape::escape;
use sidenote_model::template::{Chip, DateForm, Field, MOST_CHIPS, NameForm, Template};

/// `id` is the template's UUID, and `updated` an ISO date.
pub fn to_csl(template: &Template, id: &str, updated: &str) -> String {
    let mut entry = Vec::new();
    arrange(&template.chips[..template.chips.len().min(MOST_CHIPS)], &mut entry, 2);
    let (name, id, entry) = (escape(&template.name), escape(id), entry.join("\n"));
    let ending = attribute("suffix", &template.ending);
    format!(
        r#"<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" class="note" version="1.0" demote-non-dropping-particle="never">
  <info>
    <title>{name}</title>
    <id>urn:uuid:{id}</id>
    <category citation-format="note"/>
    <updated>{updated}T00:00:00+00:00</updated>
  </info>
  <macro name="entry">
{entry}
  </macro>
  <citation>
    <layout delimiter="; "{ending}>
      <group delimiter=", ">
        <text macro="entry"/>
        <group delimiter=" ">
          <label variable="locator" form="short"/>
          <text variable="locator"/>
        </group>
      </group>
    </layout>
  </citation>
  <bibliography hanging-indent="true">
    <sort>
      <key macro="entry"/>
    </sort>
    <layout{ending}>
      <text macro="entry"/>
    </layout>
  </bibliography>
</style>
"#
    )
}

/// Nests groups by the strength of their separators. When a field is empty, the weaker of its two
/// separators then goes with it: `Title. Journal, 8. DOI` becomes `Title. 8. DOI`.
fn arrange(chips: &[Chip], lines: &mut Vec<String>, depth: usize) {
    let indent = "  ".repeat(depth);
    let Some((last, others)) = chips.split_last() else {
        return lines.push(format!("{indent}<text value=\"\"/>"));
    };
    let Some((split, chip)) =
        others.iter().enumerate().max_by_key(|(_, chip)| strength(&chip.separator))
    else {
        return lines.push(format!("{indent}{}", element(last)));
    };
    lines.push(format!("{indent}<group{}>", attribute("delimiter", &chip.separator)));
    arrange(&chips[..=split], lines, depth + 1);
    arrange(&chips[split + 1..], lines, depth + 1);
    lines.push(format!("{indent}</group>"));
}

fn strength(separator: &str) -> Option<usize> {
    separator
        .chars()
        .filter_map(|c| [" ", ":", ",", ";", ".|–—"].iter().position(|marks| marks.contains(c)))
        .max()
}

fn element(chip: &Chip) -> String {
    let mut look = attribute("prefix", &chip.prefix) + &attribute("suffix", &chip.suffix);
    look += if chip.italic { r#" font-style="italic""# } else { "" };
    look += if chip.bold { r#" font-weight="bold""# } else { "" };
    let text = |source: String| {
        format!("<text{source}{look}{}/>", if chip.quotes { r#" quotes="true""# } else { "" })
    };
    let variable = |name| text(attribute("variable", name));
    // Only `cs:text` takes quotes, so names and dates get theirs from the locale's terms.
    let quoted = |inner: String| match chip.quotes {
        true => format!(
            r#"<group{look}><text term="open-quote"/>{inner}<text term="close-quote"/></group>"#
        ),
        false => format!("<group{look}>{inner}</group>"),
    };
    match chip.field {
        Field::Authors => quoted(names(chip)),
        Field::Year => quoted(r#"<date variable="issued"><date-part name="year"/></date>"#.into()),
        Field::Date => quoted(date("issued", chip.date_form)),
        Field::Accessed => quoted(date("accessed", chip.date_form)),
        Field::Title => variable("title"),
        Field::Container => variable("container-title"),
        Field::Publisher => variable("publisher"),
        Field::Volume => variable("volume"),
        Field::Issue => variable("issue"),
        Field::Pages => variable("page"),
        Field::Doi => variable("DOI"),
        Field::Url => variable("URL"),
        // Its own group keeps it when the fields beside it are empty.
        Field::Text => {
            format!("<group>{}</group>", text(format!(r#" value="{}""#, escape(&chip.text))))
        }
    }
}

fn names(chip: &Chip) -> String {
    let form = match chip.name_form {
        NameForm::FamilyInitials => r#" name-as-sort-order="all" initialize-with=". ""#,
        NameForm::FamilyGiven => r#" name-as-sort-order="all""#,
        NameForm::InitialsFamily => r#" initialize-with=". ""#,
        NameForm::GivenFamily => "",
        NameForm::Family => r#" form="short""#,
    };
    let limit = chip
        .most_names
        .map(|most| format!(r#" et-al-min="{}" et-al-use-first="1""#, u32::from(most.max(1)) + 1));
    let limit = limit.unwrap_or_default();
    format!(
        r#"<names variable="author"><name and="text"{form}{limit}/><substitute><names variable="editor"/></substitute></names>"#
    )
}

fn date(variable: &str, form: DateForm) -> String {
    let parts = match form {
        DateForm::Long => return format!(r#"<date variable="{variable}" form="text"/>"#),
        DateForm::Numeric => return format!(r#"<date variable="{variable}" form="numeric"/>"#),
        DateForm::DayMonthYear => {
            r#"<date-part name="day" suffix=" "/><date-part name="month" suffix=" "/><date-part name="year"/>"#
        }
        DateForm::MonthYear => r#"<date-part name="month" suffix=" "/><date-part name="year"/>"#,
        DateForm::Iso => {
            r#"<date-part name="year"/><date-part name="month" form="numeric-leading-zeros" prefix="-"/><date-part name="day" form="numeric-leading-zeros" prefix="-"/>"#
        }
    };
    format!(r#"<date variable="{variable}">{parts}</date>"#)
}

fn attribute(name: &str, value: &str) -> String {
    if value.is_empty() { String::new() } else { format!(r#" {name}="{}""#, escape(value)) }
}
