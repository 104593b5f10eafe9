//! Gives points that lie within a radius of each other one index.

use crate::NONE;

/// A growing set of points in `N` dimensions, no two of them within `radius`. The first of a cluster stays put.
pub(crate) struct Welder<const N: usize> {
    pub points: Vec<[f64; N]>,
    radius: f64,
    cells_per_metre: f64,
    /// A hash table of grid cells. Each slot starts a chain through `next`; a collision only costs a comparison.
    slots: Vec<u32>,
    next: Vec<u32>,
}

impl<const N: usize> Welder<N> {
    /// The side of a cell in radii: wide, so that a point's surroundings seldom reach into a second cell.
    const CELL: f64 = 64.0;
    /// Shifts the grid off the round numbers that buildings are made of.
    const SHIFT: f64 = 0.381_966;

    pub fn new(radius: f64, expected: usize) -> Self {
        Self {
            points: Vec::with_capacity(expected),
            radius,
            cells_per_metre: 1.0 / (radius * Self::CELL),
            slots: vec![NONE; expected.next_power_of_two().max(64)],
            next: Vec::with_capacity(expected),
        }
    }

    #[inline]
    fn cell(&self, coordinate: f64) -> i64 {
        (coordinate * self.cells_per_metre + Self::SHIFT) as i64
    }

    #[inline]
    fn slot(&self, cell: [i64; N]) -> usize {
        let mix = |hash: u64, part: &i64| (hash.rotate_left(23) ^ *part as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (cell.iter().fold(0, mix) >> 32) as usize & (self.slots.len() - 1)
    }

    #[inline]
    fn find_in(&self, slot: usize, point: &[f64; N]) -> Option<u32> {
        let mut index = self.slots[slot];
        while index != NONE {
            let other = &self.points[index as usize];
            if (0..N).map(|axis| (other[axis] - point[axis]).powi(2)).sum::<f64>() <= self.radius * self.radius {
                return Some(index);
            }
            index = self.next[index as usize];
        }
        None
    }

    /// The index of a point within the radius of `point`, which is added if there is none.
    #[inline]
    pub fn insert(&mut self, point: [f64; N]) -> u32 {
        let low: [i64; N] = std::array::from_fn(|axis| self.cell(point[axis] - self.radius));
        let high: [i64; N] = std::array::from_fn(|axis| self.cell(point[axis] + self.radius));
        let mut slot = self.slot(low);
        if let Some(index) = self.find_in(slot, &point) {
            return index;
        }
        if low != high {
            let corner = |bits: usize| std::array::from_fn(|axis| if bits >> axis & 1 == 0 { low } else { high }[axis]);
            if let Some(index) = (1..1 << N).find_map(|bits| self.find_in(self.slot(corner(bits)), &point)) {
                return index;
            }
            slot = self.home(&point);
        }
        let index = self.points.len() as u32;
        self.points.push(point);
        self.next.push(std::mem::replace(&mut self.slots[slot], index));
        if self.points.len() > self.slots.len() {
            self.grow();
        }
        index
    }

    fn home(&self, point: &[f64; N]) -> usize {
        self.slot(point.map(|coordinate| self.cell(coordinate)))
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![NONE; self.slots.len() * 4];
        for index in 0..self.points.len() {
            let slot = self.home(&self.points[index]);
            self.next[index] = std::mem::replace(&mut self.slots[slot], index as u32);
        }
    }

    pub fn into_points<P: From<[f64; N]>>(self) -> Vec<P> {
        self.points.into_iter().map(P::from).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_weld_across_cell_borders_and_after_growth() {
        let mut welder = Welder::new(1e-3, 0);
        let at = |step: u32| [f64::from(step) * 0.0031 - 2.0, f64::from(step) * -0.0007];
        for step in 0..2000 {
            assert_eq!(welder.insert(at(step)), step);
        }
        for step in 0..2000 {
            assert_eq!(welder.insert(at(step).map(|coordinate| coordinate + 7e-4)), step);
        }
    }
}
