//! Fitting a plane to points.

use jamb_kernel::Plane;
use jamb_kernel::glam::DVec3;
use nalgebra::Matrix3;

use crate::frame::{from_glam, to_glam};

/// The eigenvalue iteration needs a handful of steps; the bound only guards against overflowed input.
const EIGEN_STEPS: usize = 100;

/// The least-squares plane of `points`, if none of them is farther from it than `tolerance`.
pub(super) fn fitted_plane(points: &[DVec3], tolerance: f64) -> Option<Plane> {
    let centre = points.iter().sum::<DVec3>() / points.len() as f64;
    let offsets = points.iter().map(|&point| from_glam(point - centre));
    let scatter: Matrix3<f64> = offsets.map(|offset| offset * offset.transpose()).sum();
    let eigen = scatter.try_symmetric_eigen(f64::EPSILON, EIGEN_STEPS)?;
    let plane = Plane::through(centre, to_glam(eigen.eigenvectors.column(eigen.eigenvalues.imin()).into()));
    points.iter().all(|&point| plane.distance(point).abs() <= tolerance).then_some(plane)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tilted_square_is_flat_and_a_twisted_one_is_not() {
        let square = |lift: f64| [(0., 0., 0.), (1., 0., 1.), (1., 1., 1.), (0., 1., lift)].map(DVec3::from);
        let normal = fitted_plane(&square(0.0), 1e-9).unwrap().normal;
        assert!(normal.cross(DVec3::new(1.0, 0.0, -1.0)).length() < 1e-12);
        assert!(fitted_plane(&square(0.01), 1e-3).is_none());
    }
}
