//! A cluster: its cites with their affixes, inside the layout's brackets.

use citationberg::taxonomy::NameVariable;
use citationberg::{NameAnd, NameForm};
use sidenote_model::citation::CiteMode;

use super::position::PlacedCite;
use super::{Citation, Registry};
use crate::Output;
use crate::output::token::{self, Mark, Role, Token};
use crate::output::{case, markup};
use crate::render::{Context, Renderer};
use crate::style::{Decor, NameList};

impl Registry<'_> {
    pub(super) fn citation(&self, cites: &[PlacedCite]) -> Citation {
        let style = &self.processor.style;
        let mut tokens = Vec::new();
        let mut previous_suffix = "";
        for mut part in self.collapse(cites) {
            let (prefix, suffix) = (part.cite.prefix.as_str(), part.cite.suffix.as_str());
            let is_first = tokens.is_empty();
            if !is_first && !prefix.starts_with([',', ';', '.', ':']) {
                // Punctuation that the writer put after a cite takes the place of the style's.
                let is_punctuated = previous_suffix.ends_with([',', ';', '.', ':']);
                let spacing = part.delimiter.trim_start_matches([',', ';', '.', ':']);
                token::push(
                    &mut tokens,
                    Role::Affix,
                    if is_punctuated { spacing } else { part.delimiter },
                );
            }
            if style.is_note && if prefix.is_empty() { is_first } else { ends_sentence(prefix) } {
                capitalise_leading_term(&mut part.tokens);
            }
            push_affix(&mut tokens, prefix);
            if prefix.ends_with(|c: char| c.is_alphanumeric() || ".,;:)>".contains(c)) {
                token::push(&mut tokens, Role::Affix, " ");
            }
            tokens.append(&mut part.tokens);
            if suffix.starts_with(|c: char| c.is_alphanumeric() || "([".contains(c)) {
                token::push(&mut tokens, Role::Affix, " ");
            }
            push_affix(&mut tokens, suffix);
            previous_suffix = suffix;
        }
        apply_layout(&mut tokens, &style.citation.decor);
        let narrative = cites.first().filter(|first| first.cite.mode == CiteMode::Narrative);
        Citation {
            author: narrative
                .map(|cite| self.author_in_prose(cite))
                .filter(|author| !author.is_empty()),
            body: Output::new(tokens, &self.processor.locale),
        }
    }

    pub(super) fn cite_context<'r>(&'r self, placed: &PlacedCite<'r>) -> Context<'r> {
        let hides_author = match placed.cite.mode {
            CiteMode::Normal => false,
            CiteMode::SuppressAuthor => true,
            // A footnote is read apart from its sentence, so it keeps its author.
            CiteMode::Narrative => !self.processor.style.is_note,
        };
        Context {
            locator: placed.locator,
            place: placed.place,
            hides_author,
            ..self.context(placed.cite.item)
        }
    }

    fn author_in_prose(&self, placed: &PlacedCite) -> Output {
        let (item, locale) = (placed.cite.item, &self.processor.locale);
        let context = Context { is_prose: true, ..self.cite_context(placed) };
        if let Some(author) =
            self.render_cite(item, context).trace.author.filter(|_| !self.processor.style.is_note)
        {
            return Output::new(author, locale);
        }
        // Numbers and footnotes have no short author of their own: "Okoro et al. [1]".
        let mut format = NameList::plain();
        (format.name.form, format.and) = (NameForm::Short, Some(NameAnd::Text));
        (format.et_al_min, format.et_al_use_first) = (Some(3), Some(1));
        let mut renderer: Renderer = self.renderer(item, context);
        let roles = [NameVariable::Author, NameVariable::Editor];
        let people = roles
            .map(|role| self.items[item].names(role))
            .into_iter()
            .find(|people| !people.is_empty());
        renderer.name_list(people.unwrap_or_default(), &format);
        Output::new(renderer.tokens, locale)
    }
}

/// Unlike any other element's, a layout's affixes are inside its formatting.
pub(super) fn apply_layout<'a>(tokens: &mut Vec<Token<'a>>, decor: &'a Decor) {
    if tokens.is_empty() {
        return;
    }
    let is_block = |token: &&Token| {
        matches!(token, Token::Open(Mark::Block(_)) | Token::Close(Mark::Block(_)))
    };
    let affix =
        |text: &'a String| (!text.is_empty()).then(|| Token::Text(Role::Affix, text.into()));
    let end = tokens.len() - tokens.iter().rev().take_while(is_block).count();
    tokens.splice(end..end, affix(&decor.suffix));
    let start = tokens.iter().take_while(is_block).count();
    tokens.splice(start..start, affix(&decor.prefix));
    if !decor.formatting.is_empty() {
        token::enclose(tokens, 0, Mark::Format(decor.formatting));
    }
}

pub(super) fn capitalise_leading_term(tokens: &mut [Token]) {
    let is_content =
        |token: &&mut Token| matches!(token, Token::Text(role, _) if *role != Role::Affix);
    if let Some(Token::Text(Role::Term, text)) = tokens.iter_mut().find(is_content) {
        *text = case::capitalise(text).into();
    }
}

fn push_affix<'a>(tokens: &mut Vec<Token<'a>>, text: &'a str) {
    let start = tokens.len();
    markup::append(tokens, text.into());
    for token in &mut tokens[start..] {
        if let Token::Text(role, _) = token {
            *role = Role::Typed;
        }
    }
}

/// One word with a full stop, such as "Cf.", is an abbreviation.
fn ends_sentence(prefix: &str) -> bool {
    let prefix = prefix.trim().trim_end_matches(['"', '”', '\'', '’']);
    prefix.ends_with(['.', '!', '?']) && prefix.contains(' ')
}
