//! The boundary representation that both outputs are written from.

use jamb_kernel::glam::{DVec2, DVec3};
use jamb_kernel::{Cylinder, Tolerance};

use crate::curve::Curve;
use crate::surface::Surface;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Vertex {
    pub point: DVec3,
    /// Vertices that were split apart at a pinch have the same site.
    pub site: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub ends: [u32; 2],
    pub curve: Curve,
}

/// An edge as one face walks it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Coedge {
    pub edge: u32,
    pub forward: bool,
}

impl Coedge {
    pub fn reversed(self) -> Self {
        Self { forward: !self.forward, ..self }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Face {
    pub surface: Surface,
    /// A point near the surface that is less than half a turn from all of the face.
    pub anchor: DVec3,
    /// The outline, then the holes, each with the face to its left as seen from the air.
    pub loops: Vec<Vec<Coedge>>,
}

/// Connected faces, by index.
pub(crate) type Shell = Vec<u32>;

/// Manifold solids whose faces are planar or cylindrical, or else open sheets of planar faces.
#[derive(Clone, Debug, Default)]
pub struct Brep {
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) faces: Vec<Face>,
    /// For each solid, its outer shell and then its cavities.
    pub(crate) solids: Vec<Vec<Shell>>,
    pub(crate) sheets: Vec<Shell>,
    pub(crate) tolerance: Tolerance,
}

/// Five-point Gauss-Legendre quadrature on the unit interval, as positions and weights.
const QUADRATURE: [(f64, f64); 5] = [
    (0.046_910_077_030_668, 0.118_463_442_528_094_54),
    (0.230_765_344_947_158_45, 0.239_314_335_249_683_24),
    (0.5, 0.284_444_444_444_444_44),
    (0.769_234_655_052_841_5, 0.239_314_335_249_683_24),
    (0.953_089_922_969_332, 0.118_463_442_528_094_54),
];

impl Brep {
    /// The number of faces.
    pub fn face_count(&self) -> usize {
        self.faces.len()
    }

    /// The number of faces that are not planar.
    pub fn curved_face_count(&self) -> usize {
        self.faces.iter().filter(|face| face.surface.cylinder().is_some()).count()
    }

    /// The number of separate solids.
    pub fn solid_count(&self) -> usize {
        self.solids.len()
    }

    /// Whether there are only solids, and no open sheets.
    pub fn is_closed(&self) -> bool {
        self.sheets.is_empty()
    }

    /// The volume of the solids, integrated over their exact faces.
    pub fn volume(&self) -> f64 {
        self.solids.iter().flatten().map(|shell| self.shell_volume(shell)).sum()
    }

    /// Negative for a cavity. The divergence theorem gives integrals over faces, and Green's theorem over edges.
    pub(crate) fn shell_volume(&self, shell: &[u32]) -> f64 {
        let origin = self.first_point(&self.faces[shell[0] as usize]);
        let flux = |face: &Face| match &face.surface {
            Surface::Plane(_) => {
                let corner = self.first_point(face);
                self.around(face, |point, step| (point - corner).cross(step).dot(corner - origin) * 0.5)
            }
            Surface::Cylinder { cylinder, .. } => self.around(face, |point, step| {
                (face.anchor - point).dot(cylinder.axis) * (point - origin).dot(step.cross(cylinder.axis))
            }),
        };
        shell.iter().map(|&face| flux(&self.faces[face as usize])).sum::<f64>() / 3.0
    }

    /// The integral of `form`, a function of the point and the derivative, around the boundary of `face`.
    fn around(&self, face: &Face, form: impl Fn(DVec3, DVec3) -> f64) -> f64 {
        let along = |coedge: &Coedge| {
            let curve = &self.edges[coedge.edge as usize].curve;
            let samples = (0..curve.spans()).flat_map(|span| QUADRATURE.map(|(t, weight)| (curve.at(span, t), weight)));
            let sum: f64 = samples.map(|((point, step), weight)| form(point, step) * weight).sum();
            if coedge.forward { sum } else { -sum }
        };
        face.loops.iter().flatten().map(along).sum()
    }

    /// The index of the vertex at which `coedge` starts.
    pub(crate) fn start(&self, coedge: Coedge) -> u32 {
        self.edges[coedge.edge as usize].ends[usize::from(!coedge.forward)]
    }

    pub(crate) fn first_point(&self, face: &Face) -> DVec3 {
        self.vertices[self.start(face.loops[0][0]) as usize].point
    }

    /// The greatest distance between a vertex and the surface of one of its faces.
    pub(crate) fn deviation(&self) -> f64 {
        self.faces.iter().map(|face| self.face_deviation(face)).fold(0.0, f64::max)
    }

    pub(crate) fn face_deviation(&self, face: &Face) -> f64 {
        let corners = face.loops.iter().flatten().map(|&coedge| self.vertices[self.start(coedge) as usize].point);
        corners.map(|point| face.surface.distance(point).0.abs()).fold(0.0, f64::max)
    }

    /// A loop as a closed polygon, within the tolerance; the first point is not repeated.
    pub(crate) fn polygon(&self, coedges: &[Coedge]) -> Vec<DVec3> {
        let mut polygon = Vec::new();
        for &coedge in coedges {
            let mut points = self.edges[coedge.edge as usize].curve.polyline(self.tolerance);
            if !coedge.forward {
                points.reverse();
            }
            polygon.push(self.vertices[self.start(coedge) as usize].point);
            polygon.extend(&points[1..points.len() - 1]);
        }
        polygon
    }

    /// The area that a loop of `face` encloses: positive for an outline, negative for a hole.
    pub(crate) fn loop_area(&self, face: &Face, coedges: &[Coedge]) -> f64 {
        let flat: Vec<DVec2> = face.surface.unroll(&self.polygon(coedges), face.anchor);
        flat.windows(2).map(|pair| (pair[0] - flat[0]).perp_dot(pair[1] - flat[0])).sum::<f64>() * 0.5
    }

    /// The least and the greatest angle and height of a face on a cylinder.
    pub(crate) fn extent(&self, face: &Face, cylinder: &Cylinder) -> [DVec2; 2] {
        let middle = cylinder.angle(face.anchor);
        let parameters = |point| DVec2::new(cylinder.angle_near(point, middle), cylinder.height(point));
        let outline = self.polygon(&face.loops[0]).into_iter().map(parameters);
        outline.fold([DVec2::INFINITY, DVec2::NEG_INFINITY], |[low, high], at| [low.min(at), high.max(at)])
    }
}
