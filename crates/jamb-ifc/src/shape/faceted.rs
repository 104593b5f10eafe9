//! B-reps and shells: faces that share their points by reference.

use std::ops::Range;

use jamb_kernel::glam::DVec3;
use jamb_kernel::{FaceSet, Operator, Shape};
use jamb_parse::{EntityId, Kind};
use rustc_hash::FxHashMap;

use super::combined;
use super::surface_model::Closure;
use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// A face set being built.
#[derive(Default)]
pub(crate) struct Shell {
    pub faces: FaceSet,
    /// The index of each Cartesian point.
    known_points: FxHashMap<EntityId, u32>,
    /// Where in `edge_points` the indices along each edge are, from its start to its end.
    pub known_edges: FxHashMap<EntityId, Range<usize>>,
    pub edge_points: Vec<u32>,
    /// The loops of the face being read, one after another, and where each ends.
    pub corners: Vec<u32>,
    pub loop_ends: Vec<usize>,
    /// Kept only where it matters whether the shell is closed.
    pub(super) closure: Option<Closure>,
}

impl Shell {
    pub fn add_point(&mut self, point: DVec3) -> u32 {
        self.faces.points.push(point);
        self.faces.points.len() as u32 - 1
    }

    pub fn loops(&self) -> impl Iterator<Item = &[u32]> {
        let starts = std::iter::once(&0).chain(&self.loop_ends);
        starts.zip(&self.loop_ends).map(|(&start, &end)| &self.corners[start..end])
    }

    /// Makes one face of the loops that were read.
    pub fn end_flat_face(&mut self) {
        let mut start = 0;
        for index in 0..self.loop_ends.len() {
            let corners = &self.corners[std::mem::replace(&mut start, self.loop_ends[index])..self.loop_ends[index]];
            if corners.len() >= 3 {
                self.faces.push_loop(corners.iter().copied());
            }
        }
        if self.loops().any(|corners| corners.len() >= 3) {
            self.faces.end_face();
        }
    }

    fn measure_face(&mut self) {
        if let Some(mut closure) = self.closure {
            self.loops().for_each(|corners| closure.add_loop(&self.faces.points, corners));
            self.closure = Some(closure);
        }
    }

    pub(super) fn into_shape(self, record: Record) -> Read<Shape> {
        match self.faces.face_count() {
            0 => Err(record.fault(code::DEGENERATE, "has no usable face")),
            _ => Ok(Shape::Faces(self.faces)),
        }
    }
}

impl Reader<'_> {
    /// An `IfcManifoldSolidBrep`, faceted or advanced.
    pub(super) fn brep(&mut self, record: Record) -> Read<Shape> {
        let [outer, voids] = record.attributes();
        let outer = self.shell(outer.follow(Kind::IfcConnectedFaceSet)?)?;
        let mut cavities = Vec::new();
        for void in voids.members() {
            match void.follow(Kind::IfcConnectedFaceSet).and_then(|void| self.shell(void)) {
                Ok(cavity) => cavities.push(cavity),
                Err(fault) => self.leave_out(fault)?,
            }
        }
        Ok(combined(outer, Operator::Difference, cavities))
    }

    /// An `IfcConnectedFaceSet`.
    pub(super) fn shell(&mut self, record: Record) -> Read<Shape> {
        let mut shell = Shell::default();
        self.add_faces(record, &mut shell)?;
        shell.into_shape(record)
    }

    pub(super) fn lone_face(&mut self, record: Record) -> Read<Shape> {
        let mut shell = Shell::default();
        self.add_face(record, &mut shell)?;
        shell.into_shape(record)
    }

    /// A face that cannot be read is left out and reported.
    pub(super) fn add_faces(&mut self, record: Record, shell: &mut Shell) -> Read<()> {
        self.charge_node(record)?;
        if shell.known_points.is_empty() {
            // A solid of quadrilaterals has two more points than faces.
            let expected = record.first().list()?.count() + 2;
            shell.known_points.reserve(expected);
            shell.faces.points.reserve(expected);
            shell.corners.reserve(16);
        }
        for face in record.first().list()? {
            self.charge(record, 1)?;
            if let Err(fault) = face.follow(Kind::IfcFace).and_then(|face| self.add_face(face, shell)) {
                self.leave_out(fault)?;
            }
        }
        Ok(())
    }

    fn add_face(&mut self, face: Record, shell: &mut Shell) -> Read<()> {
        shell.corners.clear();
        shell.loop_ends.clear();
        for bound in face.first().list()? {
            let [outline, orientation] = bound.follow_likely(Kind::IfcFaceBound, Kind::IfcFaceOuterBound)?.attributes();
            let (outline, start) = (outline.follow_likely(Kind::IfcLoop, Kind::IfcPolyLoop)?, shell.corners.len());
            match outline.kind() {
                Kind::IfcPolyLoop => {
                    for point in outline.first().list()? {
                        let index = self.shared_point(point, shell)?;
                        shell.corners.push(index);
                    }
                }
                _ => self.add_edge_loop(outline, shell)?,
            }
            if shell.corners.len() > start + 1 && shell.corners.last() == Some(&shell.corners[start]) {
                shell.corners.pop();
            }
            if orientation.is_reversed() {
                shell.corners[start..].reverse();
            }
            self.charge(face, shell.corners.len() - start)?;
            shell.loop_ends.push(shell.corners.len());
        }
        shell.measure_face();
        if face.kind() == Kind::IfcFace {
            shell.end_flat_face();
            return Ok(());
        }
        self.end_surface_face(face, shell)
    }

    /// The index in `shell` of an `IfcCartesianPoint`.
    #[inline]
    pub fn shared_point(&self, reference: Attribute, shell: &mut Shell) -> Read<u32> {
        let id = reference.id()?;
        if let Some(&index) = shell.known_points.get(&id) {
            return Ok(index);
        }
        let index = shell.add_point(self.point(reference)?);
        shell.known_points.insert(id, index);
        Ok(index)
    }

    /// An `IfcCurveBoundedPlane`.
    pub(super) fn bounded_plane(&mut self, record: Record) -> Read<Shape> {
        let [plane, outer, holes] = record.attributes();
        let frame = self.transform(plane.follow(Kind::IfcPlane)?.first())?;
        let mut faces = FaceSet::default();
        for boundary in std::iter::once(outer).chain(holes.members()) {
            let first = faces.points.len() as u32;
            faces.points.extend(self.ring(boundary)?.points.iter().map(|it| frame.transform_point3(it.extend(0.0))));
            faces.push_loop(first..faces.points.len() as u32);
        }
        faces.end_face();
        Ok(Shape::Faces(faces))
    }
}
