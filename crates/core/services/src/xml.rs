//! A small tree, enough for the services that answer in XML.

use quick_xml::Reader;
use quick_xml::events::Event;
use sidenote_model::markup::collapse;

const DEEPEST: usize = 100;

#[derive(Default)]
pub struct Element {
    /// Without its namespace.
    pub name: String,
    /// The attributes as they were written.
    pub attributes: String,
    pub children: Vec<Element>,
    /// All the text inside, with the inline tags that CSL-JSON knows.
    content: String,
}

impl Element {
    /// The document, whose child is the root. `None` when it is not well formed.
    pub fn parse(xml: &str) -> Option<Self> {
        let (mut reader, mut open) = (Reader::from_str(xml), vec![Self::default()]);
        loop {
            match reader.read_event().ok()? {
                Event::Start(_) if open.len() > DEEPEST => return None,
                Event::Start(tag) => {
                    let [name, attributes] = [tag.local_name().as_ref(), tag.attributes_raw()]
                        .map(|bytes| String::from_utf8_lossy(bytes).into_owned());
                    open.push(Self { name, attributes, ..Self::default() });
                }
                Event::Text(text) => open.last_mut()?.content.push_str(&text.unescape().ok()?),
                Event::End(_) => {
                    let (element, parent) = (open.pop()?, open.last_mut()?);
                    let Self { name, content, .. } = &element;
                    let is_markup = ["i", "b", "sub", "sup"].contains(&name.as_str());
                    parent.content.push_str(&if is_markup {
                        format!("<{name}>{content}</{name}>")
                    } else {
                        content.clone()
                    });
                    parent.children.push(element);
                }
                Event::Eof => {
                    return open
                        .pop()
                        .filter(|document| open.is_empty() && !document.children.is_empty());
                }
                _ => {}
            }
        }
    }

    /// The elements at a path of names, such as `author/name`.
    pub fn all(&self, path: &str) -> Vec<&Self> {
        path.split('/').fold(vec![self], |found, name| {
            found
                .into_iter()
                .flat_map(|element| &element.children)
                .filter(|child| child.name == name)
                .collect()
        })
    }

    pub fn text(&self) -> String {
        collapse(&self.content)
    }

    /// Empty when there is no such element.
    pub fn text_at(&self, path: &str) -> String {
        self.all(path).first().map(|element| element.text()).unwrap_or_default()
    }
}
