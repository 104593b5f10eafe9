//! Tessellated face sets: faces that index a list of points.

use jamb_kernel::{FaceSet, Shape};
use jamb_parse::Kind;

use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// A face set being built from indices.
struct Indexed<'a> {
    record: Record<'a>,
    faces: FaceSet,
    /// The `PnIndex`, through which the faces' indices reach the points.
    detour: Option<Vec<u32>>,
    /// The loops of the face being read, one after another, and where each ends.
    corners: Vec<u32>,
    loop_ends: Vec<usize>,
}

impl Indexed<'_> {
    fn read_loop(&mut self, indices: Attribute) -> Read<()> {
        for index in indices.list()? {
            self.corners.push(match &self.detour {
                Some(detour) => detour[index.index(detour.len())?],
                None => index.index(self.faces.points.len())? as u32,
            });
        }
        self.loop_ends.push(self.corners.len());
        Ok(())
    }

    /// Adds the face that `read` reads, or leaves it out and reports why.
    fn add_face(&mut self, reader: &mut Reader, read: impl FnOnce(&mut Self) -> Read<()>) -> Read<()> {
        self.corners.clear();
        self.loop_ends.clear();
        let read = read(self);
        reader.charge(self.record, self.corners.len() + 1)?;
        if let Err(fault) = read {
            return reader.leave_out(fault);
        }
        if self.loop_ends[0] >= 3 {
            let mut start = 0;
            for &end in &self.loop_ends {
                if end - start >= 3 {
                    self.faces.push_loop(self.corners[start..end].iter().copied());
                }
                start = end;
            }
            self.faces.end_face();
        }
        Ok(())
    }

    fn into_shape(self) -> Read<Shape> {
        match self.faces.face_count() {
            0 => Err(self.record.fault(code::DEGENERATE, "has no usable face")),
            _ => Ok(Shape::Faces(self.faces)),
        }
    }
}

impl Reader<'_> {
    fn indexed<'r>(&mut self, record: Record<'r>, points: Attribute, detour: Attribute) -> Read<Indexed<'r>> {
        let faces = FaceSet::new(self.point_list(points)?);
        // In the first release of IFC4 this attribute holds lists of indices of normals.
        let detour = match detour.members().next() {
            Some(first) if first.value.as_list().is_none() => {
                Some(detour.members().map(|index| Ok(index.index(faces.points.len())? as u32)).collect::<Read<_>>()?)
            }
            _ => None,
        };
        Ok(Indexed { record, faces, detour, corners: Vec::with_capacity(16), loop_ends: Vec::new() })
    }

    pub(super) fn polygonal_face_set(&mut self, record: Record) -> Read<Shape> {
        let [points, _, faces, detour] = record.attributes();
        let mut set = self.indexed(record, points, detour)?;
        for face in faces.list()? {
            set.add_face(self, |set| {
                let [outline, holes] = face.follow(Kind::IfcIndexedPolygonalFace)?.attributes();
                set.read_loop(outline)?;
                holes.members().try_for_each(|hole| set.read_loop(hole))
            })?;
        }
        set.into_shape()
    }

    /// Also an irregular network, whose negative flags mark holes and voids.
    pub(super) fn triangulated_face_set(&mut self, record: Record) -> Read<Shape> {
        let [points, _, _, triangles, detour, flags] = record.attributes();
        let mut set = self.indexed(record, points, detour)?;
        let mut flags = flags.members();
        for triangle in triangles.list()? {
            if flags.next().and_then(|flag| flag.value.as_i64()).is_none_or(|flag| flag >= 0) {
                set.add_face(self, |set| set.read_loop(triangle))?;
            }
        }
        set.into_shape()
    }
}
