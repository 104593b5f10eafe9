//! All that touches truck.

mod analytic;
mod export;
mod guard;
mod import;
mod transversal;

use jamb_kernel::glam::DVec3;
use truck_modeling::{Point3, Vector3};

pub use self::import::from_truck;
pub(crate) use self::transversal::difference;

fn point(from: DVec3) -> Point3 {
    from.to_array().into()
}

fn vector(from: DVec3) -> Vector3 {
    from.to_array().into()
}

fn position(from: Point3) -> DVec3 {
    DVec3::from_array(from.into())
}
