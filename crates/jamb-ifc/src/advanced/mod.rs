//! Faces of advanced B-reps.
//!
//! Each edge is divided once, and both its faces use those points and add none to it, so a closed shell stays closed.
//! A curved face is laid flat in its surface's chart, triangulated there, and lifted back.

mod delaunay;
mod flatness;
mod outline;
mod patch;
mod surface;

use std::ops::Range;

use jamb_kernel::glam::DVec3;
use jamb_parse::Kind;

use crate::diagnostic::{Read, code};
use crate::limits;
use crate::reader::Reader;
use crate::record::{Attribute, Record};
use crate::shape::Shell;

impl Reader<'_> {
    /// Appends the corners of an `IfcEdgeLoop` or an `IfcVertexLoop` to the face being read.
    pub fn add_edge_loop(&mut self, outline: Record, shell: &mut Shell) -> Read<()> {
        let [content] = outline.attributes();
        if outline.kind() == Kind::IfcVertexLoop {
            let vertex = self.vertex(content, shell)?;
            shell.corners.push(vertex);
            return Ok(());
        }
        let start = shell.corners.len();
        for member in content.list()? {
            let (mut edge, mut reversed) = (member, false);
            if let Ok(oriented) = member.follow(Kind::IfcOrientedEdge) {
                let [_, _, element, orientation] = oriented.attributes();
                (edge, reversed) = (element, orientation.is_reversed());
            }
            let range = self.shared_edge(edge, shell)?;
            let indices = &shell.edge_points[range];
            self.charge(outline, indices.len())?;
            // An edge that starts at the wrong end has a wrong flag.
            let (joint, ends) = (shell.corners[start..].last().copied(), [indices[0], indices[indices.len() - 1]]);
            reversed ^= joint != Some(ends[usize::from(reversed)]) && joint == Some(ends[usize::from(!reversed)]);
            let skip = usize::from(joint == Some(ends[usize::from(reversed)]));
            match reversed {
                true => shell.corners.extend(indices.iter().rev().skip(skip)),
                false => shell.corners.extend(&indices[skip..]),
            }
        }
        Ok(())
    }

    fn vertex(&self, reference: Attribute, shell: &mut Shell) -> Read<u32> {
        self.shared_point(reference.follow(Kind::IfcVertexPoint)?.first(), shell)
    }

    /// Where in `shell.edge_points` an edge lies, from its start to its end.
    fn shared_edge(&mut self, reference: Attribute, shell: &mut Shell) -> Read<Range<usize>> {
        if let Some(known) = shell.known_edges.get(&reference.id()?) {
            return Ok(known.clone());
        }
        let edge = reference.follow_likely(Kind::IfcEdge, Kind::IfcEdgeCurve)?;
        let [start, end, geometry, same_sense] = edge.attributes();
        let (start, end, first) = (self.vertex(start, shell)?, self.vertex(end, shell)?, shell.edge_points.len());
        shell.edge_points.push(start);
        if edge.kind() != Kind::IfcEdge && !is_straight(geometry.record()?) {
            let basis = self.basis(geometry.follow_or_unknown(Kind::IfcCurve)?)?;
            let ends = [start, end].map(|index| shell.faces.points[index as usize]);
            let is_ring = ends[0].distance(ends[1]) <= self.building.tolerance.rounding();
            let path = basis.joining(ends, !same_sense.is_reversed(), is_ring, self)?;
            let mut inner = self.chords(edge, &path)?;
            let same = |a: DVec3, b: DVec3| a.distance(b) <= self.tolerance;
            inner.dedup_by(|a, b| same(*a, *b));
            inner.pop();
            for point in inner.into_iter().skip(1).filter(|&point| !same(point, ends[0]) && !same(point, ends[1])) {
                let index = shell.add_point(point);
                shell.edge_points.push(index);
            }
        }
        shell.edge_points.push(end);
        shell.known_edges.insert(edge.id(), first..shell.edge_points.len());
        Ok(first..shell.edge_points.len())
    }

    /// Makes faces of the loops that were read for an `IfcFaceSurface`.
    pub fn end_surface_face(&mut self, face: Record, shell: &mut Shell) -> Read<()> {
        let [_, geometry, same_sense] = face.attributes();
        let surface = match geometry.record()?.kind() {
            Kind::IfcPlane => None,
            _ => Some(self.surface(geometry)?).filter(|surface| !surface.is_flat()),
        };
        let Some(surface) = surface else {
            shell.end_flat_face();
            return Ok(());
        };
        let too_large = || face.fault(code::LIMIT_EXCEEDED, "is a curved face that needs more than 100,000 points");
        if shell.corners.len() > limits::FACE_POINTS {
            return Err(too_large());
        }
        self.charge(face, shell.corners.len().saturating_mul(surface.search_cost()))?;
        let slack = self.building.tolerance.gap() + self.fineness.chord_error * OFF_SURFACE;
        let outline = outline::Outline::new(&surface, shell, !same_sense.is_reversed(), slack)
            .map_err(|defect| face.fault(code::INVALID_GEOMETRY, defect))?;
        self.charge(face, outline.meshing_cost())?;
        outline.add_triangles(&surface, shell).ok_or_else(too_large)
    }
}

/// Whether `curve` is plainly straight, so that an edge's vertices say all about it.
fn is_straight(curve: Record) -> bool {
    match curve.kind() {
        Kind::IfcLine => true,
        Kind::IfcPolyline => curve.first().members().nth(2).is_none(),
        Kind::IfcTrimmedCurve => curve.first().record().is_ok_and(|basis| basis.kind() == Kind::IfcLine),
        _ => false,
    }
}

/// How many chord errors an edge may lie off its face's surface, since both are divided.
const OFF_SURFACE: f64 = 4.0;
