//! The models and solids that the benchmarks share.

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};

use jamb_kernel::glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::{ConicArc, Cut, Cutter, Extrusion, Fineness, Ring, Settings, Shape, Solid, evaluate, subtract};

/// The model that `JAMB_MODEL` names, or else the sample building.
pub fn model_path() -> PathBuf {
    let sample = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../test-models/sample-building.ifc");
    std::env::var_os("JAMB_MODEL").map_or_else(sample, PathBuf::from)
}

/// A plate along Z and the outlines of the openings that go through it, flush with both its faces.
pub struct Scene {
    pub name: &'static str,
    pub outline: Ring,
    pub holes: Vec<Ring>,
    pub thickness: f64,
}

fn rectangle(x: f64, y: f64, width: f64, height: f64) -> Ring {
    Ring::polygon([[x, y], [x + width, y], [x + width, y + height], [x, y + height]].map(DVec2::from).into())
}

fn circle(x: f64, y: f64, radius: f64) -> Ring {
    let mut ring = Ring::default();
    ring.push_arc(ConicArc::circular(DVec2::new(x, y), radius, 0.0, TAU), &Fineness::default());
    ring.points.pop();
    Ring::polygon(ring.points)
}

/// The median wall, a busy one, and a perforated slab.
pub fn scenes() -> Vec<Scene> {
    let scene = |name, outline, holes| Scene { name, outline, holes, thickness: 0.3 };
    let bays = (0..8).map(|bay| f64::from(bay) * 2.0 + 1.0);
    let openings = bays.map(|x| if x < 4.0 { rectangle(x, 0.0, 1.0, 2.1) } else { rectangle(x, 0.9, 1.0, 1.2) });
    let pipes = (0..256).map(|hole| circle(f64::from(hole % 16) + 1.0, f64::from(hole / 16) + 1.0, 0.15));
    vec![
        scene("one window", rectangle(0.0, 0.0, 6.0, 3.0), vec![rectangle(1.0, 0.9, 1.0, 1.2)]),
        scene("two doors and six windows", rectangle(0.0, 0.0, 17.0, 3.0), openings.collect()),
        scene("256 round holes", rectangle(0.0, 0.0, 17.0, 17.0), pipes.collect()),
    ]
}

impl Scene {
    /// The host and the openings.
    pub fn solids(&self) -> (Solid, Vec<Solid>) {
        let solid = |ring: &Ring| {
            let (frame, sweep) = (DAffine3::IDENTITY, DVec3::Z * self.thickness);
            let shape = Shape::Extrusion(Extrusion { profile: ring.clone().into(), frame, sweep });
            evaluate(&shape, &frame, &Settings::default()).expect("the scene is sound").solid
        };
        (solid(&self.outline), self.holes.iter().map(solid).collect())
    }
}

/// Snaps, subtracts, triangulates and validates.
pub fn cut(host: &Solid, openings: &[Solid], settings: &Settings) -> Cut {
    let cutters: Vec<Cutter> = (0..).zip(openings).map(|(opening, solid)| Cutter { solid, opening }).collect();
    subtract(host, &cutters, settings).expect("the scene is sound")
}
