//! Reads a call's arguments in the order in which `js/arguments.ts` writes them. That file has checked their types.

use jamb::shapes::Shape;
use jamb::{CutOptions, Edit, Precision};

/// A call's bytes, and its numbers. A flag is 0 or 1, a list follows its length, and NaN stands for "not given".
pub struct Arguments {
    bytes: Vec<u8>,
    numbers: std::vec::IntoIter<f64>,
}

impl Arguments {
    pub fn new(bytes: Vec<u8>, numbers: Vec<f64>) -> Self {
        Self { bytes, numbers: numbers.into_iter() }
    }

    pub fn bytes(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.bytes)
    }

    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.bytes).expect("JavaScript encodes text as UTF-8")
    }

    fn number(&mut self) -> f64 {
        self.numbers.next().expect("JavaScript writes every argument")
    }

    pub fn optional(&mut self) -> Option<f64> {
        Some(self.number()).filter(|number| !number.is_nan())
    }

    pub fn flag(&mut self) -> bool {
        self.number() != 0.0
    }

    pub fn id(&mut self) -> u64 {
        self.number() as u64
    }

    pub fn list<T>(&mut self, read: fn(&mut Self) -> T) -> Vec<T> {
        (0..self.id()).map(|_| read(self)).collect()
    }

    fn array<const N: usize>(&mut self) -> [f64; N] {
        std::array::from_fn(|_| self.number())
    }

    pub fn precision(&mut self) -> Precision {
        let mut precision = Precision::default();
        precision.tolerance = self.optional().unwrap_or(precision.tolerance);
        precision.chord_error = self.optional().unwrap_or(precision.chord_error);
        precision.circle_segments = self.optional().map_or(precision.circle_segments, |count| count as u32);
        precision.work_budget = self.optional().map_or(precision.work_budget, |count| count as u64);
        precision
    }

    pub fn selection(&mut self) -> CutOptions {
        let mut options = CutOptions::default();
        (options.fillings, options.openings, options.all) = (self.flag(), self.flag(), self.flag());
        options
    }

    pub fn shape(&mut self) -> Shape {
        let shape = match self.id() {
            0 => Shape::cuboid(self.array(), self.array()),
            1 => Shape::extrusion(&self.list(Self::array), &self.list(|hole| hole.list(Self::array)), self.array()),
            2 => Shape::cylinder(self.array(), self.array(), self.number()),
            _ => Shape::mesh(&self.list(Self::array), &self.list(|triangle| triangle.array().map(|at| at as u32))),
        };
        if self.flag() { shape.transformed(&self.array()) } else { shape }
    }

    pub fn edit(&mut self) -> Edit {
        match self.id() {
            0 => Edit::move_opening(self.id(), self.array()),
            1 => Edit::move_opening_with_fillings(self.id(), self.array()),
            2 => Edit::move_filling(self.id(), self.array()),
            3 => Edit::resize_opening(self.id(), [self.optional(), self.optional(), self.optional()]),
            4 => Edit::add_opening(self.id(), self.shape()),
            _ => Edit::remove_opening(self.id()),
        }
    }
}
