//! B-reps of small solids whose right answers are known, checked through truck's own validation and meshing.

mod cross_check;
mod planar;
mod round;
mod scene;
mod step;
