//! Runs a page's drawing operators, to learn where each glyph lands.

use std::collections::HashMap;
use std::rc::Rc;

use hayro_syntax::content::UntypedIter;
use hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use hayro_syntax::page::{Page, Resources};

use super::font::Font;
use super::geometry::{Matrix, as_read};
use crate::file::streams::Allowance;

// The limits for one page. What was read before a limit is kept.
const MOST_BYTES: usize = 24 << 20;
const MOST_STEPS: usize = 1_000_000;
const MOST_GLYPHS: usize = 40_000;
const MOST_FONTS: usize = 128;
const MOST_FORMS: usize = 1000;
const DEEPEST_FORM: usize = 8;

/// `x` and `y` are the start of its baseline, as [`as_read`] gives them.
pub struct Glyph {
    pub text: String,
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub size: f32,
    pub turns: u8,
    pub is_bold: bool,
}

pub fn glyphs(page: &Page) -> Vec<Glyph> {
    let mut allowance = Allowance(MOST_BYTES);
    let parts = page.raw().get::<Array>("Contents").unwrap_or_default();
    let streams = page.raw().get::<Stream>("Contents").into_iter().chain(parts.iter());
    let parts: Vec<_> =
        streams.take(MOST_FORMS).filter_map(|part| allowance.decode(&part)).collect();
    let mut reader =
        Reader { glyphs: Vec::new(), fonts: HashMap::new(), allowance, steps: 0, forms: 0 };
    let state = State {
        transform: Matrix::IDENTITY,
        font: None,
        size: 0.0,
        character_spacing: 0.0,
        word_spacing: 0.0,
        stretch: 1.0,
        leading: 0.0,
        rise: 0.0,
    };
    reader.run(&parts.join(&b'\n'), page.resources(), state, 0);
    reader.glyphs
}

#[derive(Clone)]
struct State {
    transform: Matrix,
    font: Option<Rc<Font>>,
    size: f32,
    character_spacing: f32,
    word_spacing: f32,
    stretch: f32,
    leading: f32,
    rise: f32,
}

struct Reader {
    glyphs: Vec<Glyph>,
    /// By where the font's dictionary is in memory, since a font need not be a numbered object.
    fonts: HashMap<*const u8, Rc<Font>>,
    allowance: Allowance,
    steps: usize,
    forms: usize,
}

impl Reader {
    fn run(&mut self, content: &[u8], resources: &Resources, mut state: State, depth: usize) {
        let (mut line, mut pen) = (Matrix::IDENTITY, Matrix::IDENTITY);
        let (mut saved, mut fonts) = (Vec::new(), HashMap::new());
        let mut instructions = UntypedIter::new(content);
        while let Some(instruction) = instructions.next().filter(|_| self.take_step()) {
            let operator: &[u8] = instruction.operator;
            let (mut numbers, mut name) = (Vec::new(), None);
            for operand in instruction.operands() {
                match operand {
                    Object::Number(number) => numbers.push(number.as_f32()),
                    Object::Name(operand) => name = Some(operand),
                    _ => {}
                }
            }
            match (operator, numbers.as_slice(), name) {
                (b"q", ..) => saved.push(state.clone()),
                (b"Q", ..) => state = saved.pop().unwrap_or(state),
                (b"cm", &[a, b, c, d, e, f], _) => {
                    state.transform = Matrix([a, b, c, d, e, f]).then(state.transform);
                }
                (b"Tf", &[size], Some(name)) => {
                    let font = fonts.entry(name.to_vec());
                    state.font = font.or_insert_with(|| self.font(resources, name)).clone();
                    state.size = size;
                }
                (b"Tc", &[spacing], _) => state.character_spacing = spacing,
                (b"Tw", &[spacing], _) => state.word_spacing = spacing,
                (b"\"", &[word, character], _) => {
                    (state.word_spacing, state.character_spacing) = (word, character);
                }
                (b"Tz", &[percent], _) => state.stretch = percent / 100.0,
                (b"TL", &[leading], _) => state.leading = leading,
                (b"TD", &[_, y], _) => state.leading = -y,
                (b"Ts", &[rise], _) => state.rise = rise,
                (b"Do", _, Some(name)) if depth < DEEPEST_FORM => {
                    self.run_form(resources, name, state.clone(), depth + 1);
                }
                _ => {}
            }
            let new_line = match (operator, numbers.as_slice()) {
                (b"BT", _) => Some(Matrix::IDENTITY),
                (b"Tm", &[a, b, c, d, e, f]) => Some(Matrix([a, b, c, d, e, f])),
                (b"Td" | b"TD", &[x, y]) => Some(line.moved(x, y)),
                (b"T*" | b"'" | b"\"", _) => Some(line.moved(0.0, -state.leading)),
                _ => None,
            };
            if let Some(start) = new_line {
                (line, pen) = (start, start);
            }
            if matches!(operator, b"Tj" | b"TJ" | b"'" | b"\"") {
                match instruction.operands().last() {
                    Some(Object::String(bytes)) => self.show(bytes, &state, &mut pen),
                    Some(Object::Array(parts)) => self.show_kerned(parts, &state, &mut pen),
                    _ => {}
                }
            }
        }
    }

    fn take_step(&mut self) -> bool {
        self.steps += 1;
        self.steps < MOST_STEPS && self.glyphs.len() < MOST_GLYPHS
    }

    fn font(&mut self, resources: &Resources, name: &Name) -> Option<Rc<Font>> {
        let dictionary = resources.get_font(name).filter(|_| self.fonts.len() < MOST_FONTS)?;
        let read = || Rc::new(Font::read(&dictionary, &mut self.allowance));
        Some(self.fonts.entry(dictionary.data().as_ptr()).or_insert_with(read).clone())
    }

    fn run_form(&mut self, outer: &Resources, name: &Name, mut state: State, depth: usize) {
        self.forms += 1;
        let form = (self.forms <= MOST_FORMS).then(|| outer.get_x_object(name)).flatten();
        let is_form =
            |form: &Stream| form.dict().get::<Name>("Subtype").as_deref() == Some(b"Form");
        let Some(form) = form.filter(is_form) else { return };
        let Some(content) = self.allowance.decode(&form) else { return };
        if let Some(matrix) = form.dict().get("Matrix") {
            state.transform = Matrix(matrix).then(state.transform);
        }
        let own = form.dict().get::<Dict>("Resources").map(Resources::new);
        self.run(&content, own.as_ref().unwrap_or(outer), state, depth);
    }

    fn show_kerned(&mut self, parts: &Array, state: &State, pen: &mut Matrix) {
        for part in parts.iter::<Object>() {
            match part {
                Object::String(bytes) => self.show(&bytes, state, pen),
                Object::Number(kern) => {
                    *pen = pen.moved(-kern.as_f32() / 1000.0 * state.size * state.stretch, 0.0);
                }
                _ => {}
            }
        }
    }

    fn show(&mut self, mut bytes: &[u8], state: &State, pen: &mut Matrix) {
        let Some(font) = &state.font else { return };
        let scaling = Matrix([state.size * state.stretch, 0.0, 0.0, state.size, 0.0, state.rise]);
        while let Some(character) = font.next(&mut bytes).filter(|_| self.take_step()) {
            let placed = scaling.then(*pen).then(state.transform);
            let [a, b, c, d, e, f] = placed.0;
            let size = (a * d - b * c).abs() / a.hypot(b) * font.scale;
            let is_visible = (1.0..1000.0).contains(&size) && (e + f).is_finite();
            if let Some(turns) = placed.turns().filter(|_| is_visible) {
                let ((x, y), width) = (as_read(e, f, turns), character.width * a.hypot(b));
                let (text, is_bold) = (character.text, font.is_bold);
                self.glyphs.push(Glyph { text, x, y, width, size, turns, is_bold });
            }
            let word_spacing = if character.is_word_space { state.word_spacing } else { 0.0 };
            let advance = character.width * state.size + state.character_spacing + word_spacing;
            *pen = pen.moved(advance * state.stretch, 0.0);
        }
    }
}
