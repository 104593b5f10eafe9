//! Trigonometry that gives the same bits on every platform.
//!
//! The system's library differs in the last bit from one platform to the next, and that bit can decide a tie, and so
//! the order of vertices. Whatever shapes geometry uses these instead of the methods of `f64` and glam.

use glam::{DQuat, DVec2, DVec3};
pub use libm::{acos, atan2, hypot, sincos as sin_cos, tan};

/// The unit vector at `angle` from the X axis.
#[inline]
pub fn direction(angle: f64) -> DVec2 {
    let (sin, cos) = sin_cos(angle);
    DVec2::new(cos, sin)
}

/// The angle from the X axis to `vector`, between -π and π.
#[inline]
pub fn angle_of(vector: DVec2) -> f64 {
    atan2(vector.y, vector.x)
}

/// The rotation by `angle` about the unit vector `axis`.
pub fn rotation(axis: DVec3, angle: f64) -> DQuat {
    let (sin, cos) = sin_cos(angle / 2.0);
    DQuat::from_vec4((axis * sin).extend(cos))
}
