//! PDF's coordinates.

#[derive(Clone, Copy)]
pub struct Matrix(pub [f32; 6]);

impl Matrix {
    pub const IDENTITY: Self = Self([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    pub fn then(self, outer: Self) -> Self {
        let ([a, b, c, d, e, f], [g, h, i, j, k, l]) = (self.0, outer.0);
        Self([
            a * g + b * i,
            a * h + b * j,
            c * g + d * i,
            c * h + d * j,
            e * g + f * i + k,
            e * h + f * j + l,
        ])
    }

    pub fn moved(self, x: f32, y: f32) -> Self {
        Self([1.0, 0.0, 0.0, 1.0, x, y]).then(self)
    }

    /// How many quarter turns anticlockwise the text is. `None` for a diagonal watermark.
    pub fn turns(self) -> Option<u8> {
        let [a, b, ..] = self.0;
        if b.abs() < 0.2 * a.abs() {
            Some(if a > 0.0 { 0 } else { 2 })
        } else if a.abs() < 0.2 * b.abs() {
            Some(if b > 0.0 { 1 } else { 3 })
        } else {
            None
        }
    }
}

/// A point once the page is turned so that the text is upright: x runs right and y runs down.
pub fn as_read(x: f32, y: f32, turns: u8) -> (f32, f32) {
    match turns {
        0 => (x, -y),
        1 => (y, x),
        2 => (-x, y),
        _ => (-y, -x),
    }
}
