//! Descriptions of solids, as a model states them.

use std::sync::Arc;

use glam::{DAffine3, DVec3};

use crate::{Plane, Profile, Ring};

/// A solid or a surface, not yet evaluated. Evaluation recurses, so whoever builds a shape bounds its nesting.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A profile swept along a straight line.
    Extrusion(Extrusion),
    /// Polygons, which are mended into a solid where they enclose one.
    Faces(FaceSet),
    /// All that lies on one side of a plane. Only usable as a later operand of a difference or an intersection.
    HalfSpace(HalfSpace),
    /// A chain of booleans.
    Boolean(Box<Boolean>),
    /// Another shape under an affine map, which may mirror and scale.
    Placed(DAffine3, Arc<Shape>),
}

/// A profile swept along a straight line.
#[derive(Clone, Debug)]
pub struct Extrusion {
    /// The section, in the XY plane of `frame`.
    pub profile: Profile,
    /// From the profile's coordinates to the shape's.
    pub frame: DAffine3,
    /// The whole travel, in the profile's coordinates; it may be oblique or point down.
    pub sweep: DVec3,
}

/// The side of a plane that its normal points away from.
#[derive(Clone, Debug)]
pub struct HalfSpace {
    /// The surface; its normal points out of the material.
    pub plane: Plane,
    /// Limits the material to the prism, endless both ways along Z, over a ring in the XY plane of a frame.
    pub boundary: Option<(DAffine3, Ring)>,
}

/// A set operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// What is in the first and not in the second.
    Difference,
    /// What is in either.
    Union,
    /// What is in both.
    Intersection,
}

/// `((first op a) op b) ...`, flat so that a chain of any length needs no recursion.
#[derive(Clone, Debug)]
pub struct Boolean {
    /// The innermost first operand.
    pub first: Shape,
    /// The operations, innermost first.
    pub steps: Vec<(Operator, Shape)>,
}

/// Polygons with holes over a list of points. Points need not be shared, nor faces flat or consistently wound.
#[derive(Clone, Debug, Default)]
pub struct FaceSet {
    /// The points that loops refer to.
    pub points: Vec<DVec3>,
    pub(crate) corners: Vec<u32>,
    pub(crate) loop_ends: Vec<u32>,
    pub(crate) face_ends: Vec<u32>,
}

impl FaceSet {
    /// A set with these points and no faces yet.
    pub fn new(points: Vec<DVec3>) -> Self {
        Self { points, ..Self::default() }
    }

    /// Adds a loop of indices into `points` to the face being built.
    ///
    /// The loop of greatest area is the outline, counter-clockwise seen from outside; holes may run either way.
    #[inline]
    pub fn push_loop(&mut self, corners: impl IntoIterator<Item = u32>) {
        self.corners.extend(corners);
        self.loop_ends.push(self.corners.len() as u32);
    }

    /// Makes one face of the loops added since the last face.
    #[inline]
    pub fn end_face(&mut self) {
        self.face_ends.push(self.loop_ends.len() as u32);
    }

    /// Adds a face without holes.
    #[inline]
    pub fn push_polygon(&mut self, corners: impl IntoIterator<Item = u32>) {
        self.push_loop(corners);
        self.end_face();
    }

    /// The number of faces.
    pub fn face_count(&self) -> usize {
        self.face_ends.len()
    }
}
