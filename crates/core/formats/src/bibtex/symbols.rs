//! TeX's names for characters, used in both directions.

/// Each accent command with its combining mark.
#[rustfmt::skip]
pub const ACCENTS: [(&str, char); 15] = [
    ("`", '\u{300}'), ("'", '\u{301}'), ("^", '\u{302}'), ("~", '\u{303}'), ("=", '\u{304}'),
    ("u", '\u{306}'), (".", '\u{307}'), ("\"", '\u{308}'), ("r", '\u{30a}'), ("H", '\u{30b}'),
    ("v", '\u{30c}'), ("d", '\u{323}'), ("c", '\u{327}'), ("k", '\u{328}'), ("b", '\u{331}'),
];

/// Commands for text mode. The first for a character is the one written.
#[rustfmt::skip]
pub const TEXT: &[(&str, char)] = &[
    ("ss", 'ß'), ("o", 'ø'), ("O", 'Ø'), ("l", 'ł'), ("L", 'Ł'), ("ae", 'æ'), ("AE", 'Æ'), ("oe", 'œ'),
    ("OE", 'Œ'), ("aa", 'å'), ("AA", 'Å'), ("i", 'ı'), ("j", 'ȷ'), ("dh", 'ð'), ("DH", 'Ð'), ("th", 'þ'),
    ("TH", 'Þ'), ("dj", 'đ'), ("DJ", 'Đ'), ("ng", 'ŋ'), ("S", '§'), ("P", '¶'), ("dag", '†'), ("ddag", '‡'),
    ("pounds", '£'), ("textsterling", '£'), ("texteuro", '€'), ("euro", '€'), ("textcopyright", '©'),
    ("copyright", '©'), ("textregistered", '®'), ("texttrademark", '™'), ("textdegree", '°'),
    ("ldots", '…'), ("dots", '…'), ("textellipsis", '…'), ("textendash", '–'), ("textemdash", '—'),
    ("textquoteleft", '‘'), ("textquoteright", '’'), ("textquotedblleft", '“'), ("textquotedblright", '”'),
    ("textquotesingle", '\''), ("textquotedbl", '"'), ("guillemotleft", '«'), ("guillemotright", '»'),
    ("textbackslash", '\\'), ("textasciitilde", '~'), ("textasciicircum", '^'), ("textasciigrave", '`'),
    ("textbraceleft", '{'), ("textbraceright", '}'), ("textless", '<'), ("textgreater", '>'),
    ("textbar", '|'), ("textunderscore", '_'), ("textdollar", '$'), ("textmu", 'µ'), ("textbullet", '•'),
    ("textperiodcentered", '·'), ("textexclamdown", '¡'), ("textquestiondown", '¿'), ("slash", '/'),
    ("hyphen", '-'), ("textperthousand", '‰'), ("textonehalf", '½'), ("backslash", '\\'),
];

/// Commands for maths mode.
#[rustfmt::skip]
pub const MATH: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("varepsilon", 'ε'), ("epsilon", 'ϵ'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("vartheta", 'ϑ'), ("iota", 'ι'), ("kappa", 'κ'),
    ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'),
    ("varsigma", 'ς'), ("tau", 'τ'), ("upsilon", 'υ'), ("varphi", 'φ'), ("phi", 'ϕ'), ("chi", 'χ'),
    ("psi", 'ψ'), ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'),
    ("Xi", 'Ξ'), ("Pi", 'Π'), ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
    ("times", '×'), ("pm", '±'), ("mp", '∓'), ("div", '÷'), ("leq", '≤'), ("le", '≤'), ("geq", '≥'),
    ("ge", '≥'), ("neq", '≠'), ("ne", '≠'), ("approx", '≈'), ("sim", '∼'), ("simeq", '≃'), ("equiv", '≡'),
    ("infty", '∞'), ("rightarrow", '→'), ("to", '→'), ("leftarrow", '←'), ("leftrightarrow", '↔'),
    ("Rightarrow", '⇒'), ("cdot", '⋅'), ("circ", '∘'), ("prime", '′'), ("partial", '∂'), ("nabla", '∇'),
    ("sum", '∑'), ("prod", '∏'), ("int", '∫'), ("surd", '√'), ("in", '∈'), ("subset", '⊂'), ("cup", '∪'),
    ("cap", '∩'), ("ell", 'ℓ'), ("hbar", 'ℏ'), ("langle", '⟨'), ("rangle", '⟩'), ("ast", '∗'),
    ("propto", '∝'), ("otimes", '⊗'), ("oplus", '⊕'), ("odot", '⊙'), ("ll", '≪'), ("gg", '≫'),
];

/// CSL-JSON's inline tags, each with the command that is written for it.
pub const MARKUP: [(&str, &str, &str); 7] = [
    ("<i>", "</i>", "\\textit"),
    ("<b>", "</b>", "\\textbf"),
    ("<sub>", "</sub>", "\\textsubscript"),
    ("<sup>", "</sup>", "\\textsuperscript"),
    ("<sc>", "</sc>", "\\textsc"),
    ("<span style=\"font-variant:small-caps;\">", "</span>", "\\textsc"),
    ("<span class=\"nocase\">", "</span>", ""),
];
