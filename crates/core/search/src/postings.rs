//! Where one term occurs. Documents and positions lie apart, as only phrases need the positions.

#[derive(Default)]
pub struct Writer {
    /// For each document: the step from the one before, then its weight.
    pub documents: Vec<u8>,
    /// For each document: the steps between its positions, then a zero.
    pub positions: Vec<u8>,
    last_document: u32,
    last_position: u32,
}

#[derive(Clone, Copy)]
pub struct Postings<'a> {
    pub documents: &'a [u8],
    pub positions: &'a [u8],
}

impl Writer {
    /// Positions count from 1, and rise within a document.
    pub fn add_position(&mut self, position: u32) {
        write_number(&mut self.positions, position - self.last_position);
        self.last_position = position;
    }

    pub fn end_document(&mut self, document: u32, weight: u8) {
        write_number(&mut self.documents, document - self.last_document);
        self.documents.push(weight);
        self.positions.push(0);
        (self.last_document, self.last_position) = (document, 0);
    }
}

impl<'a> Postings<'a> {
    /// Each document's number and weight.
    pub fn weights(self) -> impl Iterator<Item = (u32, u8)> + 'a {
        let mut bytes = self.documents.iter();
        let mut document = 0u32;
        std::iter::from_fn(move || {
            document = document.wrapping_add(read_number(&mut bytes)?);
            Some((document, *bytes.next()?))
        })
    }

    /// The same with each document's positions, still packed. No byte inside a step is zero.
    pub fn occurrences(self) -> impl Iterator<Item = ((u32, u8), &'a [u8])> {
        self.weights().zip(self.positions.split(|byte| *byte == 0))
    }
}

pub fn positions(packed: &[u8]) -> impl Iterator<Item = u32> {
    let mut bytes = packed.iter();
    let mut position = 0u32;
    std::iter::from_fn(move || {
        position = position.wrapping_add(read_number(&mut bytes)?);
        Some(position)
    })
}

fn write_number(bytes: &mut Vec<u8>, mut number: u32) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

#[inline]
fn read_number(bytes: &mut std::slice::Iter<u8>) -> Option<u32> {
    let (mut number, mut shift) = (0, 0);
    loop {
        let byte = *bytes.next()?;
        number |= u32::from(byte & 0x7f).wrapping_shl(shift);
        if byte < 0x80 {
            return Some(number);
        }
        shift += 7;
    }
}
