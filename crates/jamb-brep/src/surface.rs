//! The surfaces that faces lie on: planes, and cylinders of circular or elliptic section.

use jamb_kernel::glam::{DVec2, DVec3};
use jamb_kernel::{Cylinder, Plane};

/// A surface with a side: its normal points out of the material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Surface {
    Plane(Plane),
    /// `convex` where the material is on the side of the axis, as in a column; otherwise it is a hole.
    Cylinder {
        cylinder: Cylinder,
        convex: bool,
    },
}

impl Surface {
    /// The signed distance of `point`, positive in the air, and the outward normal there.
    pub fn distance(&self, point: DVec3) -> (f64, DVec3) {
        match self {
            Self::Plane(plane) => (plane.distance(point), plane.normal),
            Self::Cylinder { cylinder, convex } => {
                let (distance, normal) = cylinder.distance(point);
                if *convex { (distance, normal) } else { (-distance, -normal) }
            }
        }
    }

    pub fn cylinder(&self) -> Option<&Cylinder> {
        match self {
            Self::Plane(_) => None,
            Self::Cylinder { cylinder, .. } => Some(cylinder),
        }
    }

    /// Lays a path on the surface flat, as seen from the air. On a cylinder, angles are taken near that of `anchor`.
    pub fn unroll(&self, path: &[DVec3], anchor: DVec3) -> Vec<DVec2> {
        match self {
            Self::Plane(plane) => {
                let (u, v) = plane.normal.any_orthonormal_pair();
                path.iter().map(|&point| DVec2::new(u.dot(point - anchor), v.dot(point - anchor))).collect()
            }
            Self::Cylinder { cylinder, convex } => {
                let middle = cylinder.angle(anchor);
                let scale = cylinder.section.x.length() * if *convex { 1.0 } else { -1.0 };
                let flat =
                    |&p: &DVec3| DVec2::new((cylinder.angle_near(p, middle) - middle) * scale, cylinder.height(p));
                path.iter().map(flat).collect()
            }
        }
    }
}
