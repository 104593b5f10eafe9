//! Seeded random hosts with flush, touching and overlapping openings, in random poses.

use fastrand::Rng;
use jamb_kernel::glam::{DAffine3, DQuat, DVec3};
use jamb_kernel::*;

use crate::build::*;

/// Boxes whose faces lie on a few planes along each axis, so that nearly all of them are flush with something.
struct Lattice {
    planes: [Vec<f64>; 3],
    host: [[usize; 2]; 3],
    openings: Vec<[[usize; 2]; 3]>,
}

impl Lattice {
    fn random(rng: &mut Rng) -> Self {
        let planes: [Vec<f64>; 3] = [8, 5, 7].map(|count| {
            (0..count).scan(0.0, |at, _| Some(std::mem::replace(at, *at + between(rng, 0.05, 1.0)))).collect()
        });
        let host = std::array::from_fn(|axis| [1, planes[axis].len() - 2]);
        let opening = |rng: &mut Rng| {
            std::array::from_fn(|axis| {
                let low = rng.usize(..planes[axis].len() - 1);
                [low, rng.usize(low + 1..planes[axis].len().min(low + 4))]
            })
        };
        let openings = (0..rng.usize(1..8)).map(|_| opening(rng)).collect();
        Self { planes, host, openings }
    }

    fn shape(&self, ranges: &[[usize; 2]; 3]) -> Shape {
        let corner = |end: usize| std::array::from_fn(|axis| self.planes[axis][ranges[axis][end]]);
        cuboid(corner(0), corner(1))
    }

    /// The volume and the area of the cells for which `is_filled` holds, counted cell by cell.
    fn measure(&self, is_filled: impl Fn([usize; 3]) -> bool) -> (f64, f64) {
        let (mut volume, mut area) = (0.0, 0.0);
        let cells = (0..7).flat_map(|x| (0..4).flat_map(move |y| (0..6).map(move |z| [x, y, z])));
        for cell in cells.filter(|&cell| is_filled(cell)) {
            let size: [f64; 3] =
                std::array::from_fn(|axis| self.planes[axis][cell[axis] + 1] - self.planes[axis][cell[axis]]);
            volume += size.iter().product::<f64>();
            for (axis, step) in (0..3).flat_map(|axis| [(axis, -1), (axis, 1)]) {
                let mut neighbour = cell;
                neighbour[axis] = cell[axis].wrapping_add_signed(step);
                area += if is_filled(neighbour) { 0.0 } else { size.iter().product::<f64>() / size[axis] };
            }
        }
        (volume, area)
    }

    fn net(&self) -> (f64, f64) {
        self.measure(|cell| holds(&self.host, cell) && !self.openings.iter().any(|opening| holds(opening, cell)))
    }

    /// The host and the openings in a random pose, each opening astray by up to `noise` metres.
    fn solids(&self, rng: &mut Rng, noise: f64) -> (Solid, Vec<Solid>) {
        let pose = pose(rng);
        let mut astray = || {
            DAffine3::from_rotation_translation(
                DQuat::from_scaled_axis(scatter(rng, noise / 20.0)),
                scatter(rng, noise / 2.0),
            )
        };
        let openings = self.openings.iter().map(|opening| solid_in(&self.shape(opening), &(pose * astray()))).collect();
        (solid_in(&self.shape(&self.host), &pose), openings)
    }
}

fn holds(ranges: &[[usize; 2]; 3], cell: [usize; 3]) -> bool {
    (0..3).all(|axis| (ranges[axis][0]..ranges[axis][1]).contains(&cell[axis]))
}

#[test]
fn both_routes_give_the_counted_volume_and_area_and_the_same_faces() {
    for (seed, mut rng) in seeds(400) {
        let lattice = Lattice::random(&mut rng);
        let ((host, openings), (volume, area)) = (lattice.solids(&mut rng, 0.0), lattice.net());
        let [layered, general] =
            [Settings::default(), general_only()].map(|settings| cut_with(&host, &openings, &settings));
        assert!(layered.route != Some(Route::General) && general.route != Some(Route::Layered), "{seed}");
        for cut in [&layered, &general] {
            assert_near(cut.mesh.volume(), volume, 1e-9, seed);
            assert_near(cut.mesh.area(), area, 1e-9, seed);
            for (opening, removal) in lattice.openings.iter().zip(&cut.removals) {
                let common = lattice.measure(|cell| holds(&lattice.host, cell) && holds(opening, cell)).0;
                assert_near(removal.as_ref().unwrap().volume, common, 1e-9, seed);
                assert_eq!(removal.as_ref().unwrap().cut, common > 0.0, "{seed}");
            }
        }
        let counts = |cut: &Cut| (cut.solid.faces().len(), cut.solid.vertices().len());
        assert_eq!(counts(&layered), counts(&general), "{seed}");
    }
}

#[test]
fn order_and_repetition_of_openings_change_nothing() {
    for (seed, mut rng) in seeds(200) {
        let (host, openings) = Lattice::random(&mut rng).solids(&mut rng, 0.0);
        let mut shuffled = [openings.clone(), openings[..rng.usize(..=openings.len())].to_vec()].concat();
        rng.shuffle(&mut shuffled);
        for settings in [Settings::default(), general_only()] {
            let [plain, again] = [&openings, &shuffled].map(|openings| cut_with(&host, openings, &settings));
            let twice = cut_with(&plain.solid, &openings, &settings);
            for other in [&again, &twice] {
                assert_near(other.mesh.volume(), plain.mesh.volume(), 1e-9, seed);
                assert_near(other.mesh.area(), plain.mesh.area(), 1e-9, seed);
                assert_eq!(other.solid.faces().len(), plain.solid.faces().len(), "{seed}");
            }
            assert!(twice.removals.iter().flatten().all(|removal| !removal.cut), "{seed}");
        }
    }
}

#[test]
fn noise_below_the_tolerance_leaves_no_film() {
    for (seed, mut rng) in seeds(300) {
        let lattice = Lattice::random(&mut rng);
        let noise = 10f64.powf(between(&mut rng, -12.0, -4.8));
        let ((host, openings), (volume, area)) = (lattice.solids(&mut rng, noise), lattice.net());
        for settings in [Settings::default(), general_only()] {
            let cut = cut_with(&host, &openings, &settings);
            assert_near(cut.mesh.volume(), volume, 1e-3, seed);
            assert_near(cut.mesh.area(), area, 2e-3, (seed, noise));
        }
    }
}

/// Here films are real, so the area is unknown; but the cut must still close.
#[test]
fn noise_around_the_tolerance_still_gives_a_closed_solid() {
    for (seed, mut rng) in seeds(300) {
        let lattice = Lattice::random(&mut rng);
        let noise = 10f64.powf(between(&mut rng, -4.8, -2.5));
        let (host, openings) = lattice.solids(&mut rng, noise);
        for settings in [Settings::default(), general_only()] {
            assert_near(cut_with(&host, &openings, &settings).mesh.volume(), lattice.net().0, noise * 60.0, seed);
        }
    }
}

#[test]
fn skew_boxes_and_pipes_remove_exactly_the_points_they_hold() {
    for (seed, mut rng) in seeds(100) {
        let place = pose(&mut rng);
        let random_solid = |rng: &mut Rng, size: f64| {
            let shape = match rng.u8(..3) {
                0 => cylinder(scatter(rng, 2.0).into(), scatter(rng, 2.0).into(), between(rng, 0.05, size)),
                1 => prism(
                    &[[0.0, 0.0], [size, 0.0], [0.2, 0.2], [0.0, size]],
                    DAffine3::IDENTITY,
                    scatter(rng, 1.0) + DVec3::Z * 1.2,
                ),
                _ => cuboid([-size, -size * rng.f64(), -size], [size, 0.1, size * rng.f64()]),
            };
            let turn =
                DAffine3::from_rotation_translation(DQuat::from_scaled_axis(scatter(rng, 3.0)), scatter(rng, 0.6));
            solid_in(&shape, &(place * turn))
        };
        let host = random_solid(&mut rng, 1.5);
        let openings: Vec<Solid> = (0..rng.usize(1..6)).map(|_| random_solid(&mut rng, 0.7)).collect();
        let cut = cut_with(&host, &openings, &Settings::default());
        let (gross, holes) = (host.triangulate(), openings.iter().map(Solid::triangulate).collect::<Vec<_>>());
        for _ in 0..40 {
            let point = place.transform_point3(scatter(&mut rng, 1.0));
            let expected = contains(&gross, point) && !holes.iter().any(|hole| contains(hole, point));
            assert_eq!(contains(&cut.mesh, point), expected, "{seed}");
        }
        let volume = |operator| combine(&host, operator, &[&openings[0]], &Settings::default()).unwrap().volume();
        let common = volume(Operator::Intersection);
        assert_near(cut.removals[0].as_ref().unwrap().volume, common, 1e-4, seed);
        assert_near(volume(Operator::Union), host.volume() + openings[0].volume() - common, 1e-4, seed);
    }
}

/// Pipes on a lattice meet each other and the host's faces in tangents and shared corners.
#[test]
fn tangent_and_crossing_pipes_give_the_same_solid_in_any_order() {
    for (seed, mut rng) in seeds(60) {
        let place = pose(&mut rng);
        let pipe = |rng: &mut Rng| {
            let centre = DVec3::from(std::array::from_fn(|_| f64::from(rng.u8(..5)) * 0.25));
            let reach = DVec3::AXES[rng.usize(..3)] * f64::from(rng.u8(1..5)) * 0.25;
            solid_in(
                &cylinder((centre - reach).into(), (centre + reach).into(), f64::from(rng.u8(1..3)) * 0.125),
                &place,
            )
        };
        let host = solid_in(&cuboid([0.0; 3], [1.0; 3]), &place);
        let pipes: Vec<Solid> = (0..rng.usize(2..6)).map(|_| pipe(&mut rng)).collect();
        let together = cut_with(&host, &pipes, &Settings::default());
        let one_by_one = pipes.rchunks(1).fold(host, |rest, pipe| cut_with(&rest, pipe, &general_only()).solid);
        assert_near(one_by_one.volume(), together.mesh.volume(), 1e-5, seed);
        assert_near(one_by_one.area(), together.mesh.area(), 1e-3, seed);
    }
}

/// Long chains are regrouped, which must not change what they mean.
#[test]
fn a_long_chain_of_mixed_operators_gives_the_counted_volume_and_area() {
    for (seed, mut rng) in seeds(20) {
        let lattice = Lattice::random(&mut rng);
        let step = |rng: &mut Rng| match rng.u8(..20) {
            0 => (Operator::Intersection, [[rng.usize(..2), 7], [0, 4], [0, rng.usize(5..7)]]),
            1..10 => (Operator::Union, Lattice::random(rng).openings[0]),
            _ => (Operator::Difference, Lattice::random(rng).openings[0]),
        };
        let steps: Vec<_> = (0..rng.usize(40..120)).map(|_| step(&mut rng)).collect();
        let (volume, area) = lattice.measure(|cell| {
            steps.iter().fold(holds(&lattice.host, cell), |filled, (operator, ranges)| match operator {
                Operator::Union => filled || holds(ranges, cell),
                Operator::Difference => filled && !holds(ranges, cell),
                Operator::Intersection => filled && holds(ranges, cell),
            })
        });
        let steps = steps.iter().map(|(operator, ranges)| (*operator, lattice.shape(ranges))).collect();
        let chain = Shape::Boolean(Box::new(Boolean { first: lattice.shape(&lattice.host), steps }));
        let found = solid_in(&chain, &pose(&mut rng));
        assert_near(found.volume(), volume, 1e-9, seed);
        assert_near(found.area(), area, 1e-9, seed);
    }
}
