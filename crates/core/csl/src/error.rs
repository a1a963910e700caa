#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("The style is not well-formed XML: line {line}: {fault}.")]
    Xml { line: usize, fault: String },
    #[error("The file is not a CSL style: it does not start with a <style> element.")]
    NotAStyle,
    #[error("The style is not valid CSL: {0}.")]
    Invalid(String),
    #[error("The style only points to another style, \"{parent}\".")]
    Dependent { parent: String, locale: Option<String>, title: String },
    #[error("The style calls a macro \"{0}\" that it does not define.")]
    MissingMacro(String),
    #[error("The style's macro \"{0}\" calls itself.")]
    CircularMacro(String),
    #[error("The style is too deeply nested, or its macros expand too far.")]
    TooLarge,
    #[error("The locale is not valid CSL: {0}.")]
    Locale(String),
    #[error("A citation points to source {0}, which is not in the list.")]
    MissingItem(usize),
    #[error(transparent)]
    Pack(#[from] sidenote_styles::Error),
}
