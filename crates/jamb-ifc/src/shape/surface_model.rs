//! Surface models: which of their shells are solids by themselves, and which are the sides of one.

use std::hash::BuildHasher;

use jamb_kernel::Shape;
use jamb_kernel::glam::DVec3;
use jamb_parse::{EntityId, Kind};
use rustc_hash::FxBuildHasher;

use super::faceted::Shell;
use crate::diagnostic::Read;
use crate::reader::Reader;
use crate::record::Record;

/// The share by which the sums of a closed shell may miss their ideal values.
const CLOSED: f64 = 1e-4;
/// A shell whose faces' area vectors leave more than this share uncancelled is a sheet rather than a leaky solid.
const SHEET: f64 = 0.1;

/// Sums over faces that tell whether they close.
#[derive(Clone, Copy, Default)]
pub(super) struct Closure {
    /// Of a hash of each edge; zero if each is used an even number of times, however the faces are wound.
    parity: u64,
    /// Around a solid, even one with T-junctions, `area` is zero and `volumes` thrice the same (divergence theorem).
    area: DVec3,
    volumes: DVec3,
    total_area: f64,
}

impl Closure {
    pub fn add_loop(&mut self, points: &[DVec3], corners: &[u32]) {
        // Adding zero makes negative zero positive.
        let key = |corner: u32| (points[corner as usize] + 0.0).to_array().map(f64::to_bits);
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let (from, to) = (key(from), key(to));
            self.parity ^= if from == to { 0 } else { FxBuildHasher.hash_one((from.min(to), from.max(to))) };
        }
        for last in 2..corners.len() {
            let [a, b, c] = [0, last - 1, last].map(|corner| points[corners[corner] as usize] - points[0]);
            let area = (b - a).cross(c - a);
            self.area += area;
            self.volumes += area * (a + b + c);
            self.total_area += area.length();
        }
    }

    fn leaks_less_than(&self, share: f64) -> bool {
        self.area.length() <= share * self.total_area
    }

    fn is_closed(&self) -> bool {
        let spread = self.volumes.max_element() - self.volumes.min_element();
        self.parity == 0 || (self.leaks_less_than(CLOSED) && spread < CLOSED * self.volumes.x.abs())
    }
}

impl Reader<'_> {
    /// The shapes of a surface model, each with the entity that identifies it.
    ///
    /// Solids may touch and overlap, so each shell that is one, or nearly, is a shape of its own. The other shells
    /// may be the sides of one solid, so they make one shape together.
    pub fn surface_model(&mut self, record: Record) -> Read<Vec<(EntityId, Shape)>> {
        let several = record.first().set()?.nth(1).is_some();
        let (mut shapes, mut open, mut together) = (Vec::new(), Vec::new(), Closure::default());
        for member in record.first().set()? {
            self.charge_node(record)?;
            let mut shell = Shell::default();
            shell.closure = several.then(Closure::default);
            let read = member.follow(Kind::IfcConnectedFaceSet).and_then(|part| {
                self.add_faces(part, &mut shell)?;
                Ok((part, shell.closure, shell.into_shape(part)?))
            });
            match read {
                Ok((part, Some(closure), shape)) if !closure.is_closed() => {
                    together.parity ^= closure.parity;
                    together.area += closure.area;
                    together.total_area += closure.total_area;
                    open.push((part, closure.leaks_less_than(SHEET).then_some(shape)));
                }
                Ok((part, _, shape)) => shapes.push((part.id(), shape)),
                Err(fault) => self.leave_out(fault)?,
            }
        }
        let close_together = together.parity == 0 || together.leaks_less_than(CLOSED);
        let mut sides = Shell::default();
        for (part, leaky_solid) in open {
            match leaky_solid {
                Some(shape) if !close_together => shapes.push((part.id(), shape)),
                _ => self.add_faces(part, &mut sides)?,
            }
        }
        if shapes.is_empty() || sides.faces.face_count() > 0 {
            shapes.push((record.id(), sides.into_shape(record)?));
        }
        Ok(shapes)
    }
}
