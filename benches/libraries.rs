//! The kernel beside the libraries that could do its parts, on the same scenes. Their input is prepared beforehand.
//!
//! i_overlay only subtracts in 2D, and spade only triangulates one face; jamb's routes give the validated 3D mesh.

use criterion::{Criterion, criterion_group, criterion_main};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use jamb_benches::{cut, scenes};
use jamb_kernel::{Ring, Settings, triangulate_loops};
use manifold_rust::linalg::Vec2;
use manifold_rust::manifold::Manifold;
use manifold_rust::types::OpType;
use spade::{ConstrainedDelaunayTriangulation, Point2};

fn libraries(criterion: &mut Criterion) {
    // manifold-rust does not finish the perforated slab within a minute.
    for scene in scenes().into_iter().filter(|scene| scene.holes.len() < 100) {
        let mut group = criterion.benchmark_group(format!("libraries/{}", scene.name));
        let rings = || std::iter::once(&scene.outline).chain(&scene.holes);

        let (host, openings) = scene.solids();
        let general = Settings { general_only: true, ..Settings::default() };
        group.bench_function("jamb, general route", |bencher| bencher.iter(|| cut(&host, &openings, &general)));
        let prism = |ring: &Ring| {
            let outline = vec![ring.points.iter().map(|point| Vec2::new(point.x, point.y)).collect()];
            Manifold::extrude(&outline, scene.thickness, 0, 0.0, Vec2::new(1.0, 1.0))
        };
        let prisms: Vec<Manifold> = rings().map(prism).collect();
        let net = cut(&host, &openings, &general).solid;
        assert!((Manifold::batch_boolean(&prisms, OpType::Subtract).volume() - net.volume()).abs() < 1e-6);
        group.bench_function("manifold-rust", |bencher| {
            bencher.iter(|| Manifold::batch_boolean(&prisms, OpType::Subtract))
        });

        let layered = Settings::default();
        group.bench_function("jamb, layered route", |bencher| bencher.iter(|| cut(&host, &openings, &layered)));
        let paths: Vec<Vec<[f64; 2]>> =
            rings().map(|ring| ring.points.iter().map(|&point| point.into()).collect()).collect();
        let (outline, holes) = (paths[..1].to_vec(), paths[1..].to_vec());
        let overlay = || outline.overlay(&holes, OverlayRule::Difference, FillRule::NonZero);
        group.bench_function("i_overlay", |bencher| bencher.iter(overlay));

        let face = net.faces().iter().find(|face| face.plane.normal.z > 0.5).expect("the plate has a top");
        let (mut points, mut loops, mut edges) = (Vec::new(), Vec::new(), Vec::new());
        for ring in net.loops(face) {
            let first = points.len();
            points.extend(ring.iter().map(|&corner| net.vertices()[corner as usize].truncate()));
            loops.push((first as u32..points.len() as u32).collect::<Vec<_>>());
            edges.extend((0..ring.len()).map(|corner| [first + corner, first + (corner + 1) % ring.len()]));
        }
        let ours = || triangulate_loops(&points, loops.iter().map(Vec::as_slice));
        group.bench_function("jamb, one face", |bencher| bencher.iter(ours));
        let sites: Vec<Point2<f64>> = points.iter().map(|point| Point2::new(point.x, point.y)).collect();
        let delaunay = || ConstrainedDelaunayTriangulation::<Point2<f64>>::bulk_load_cdt(sites.clone(), edges.clone());
        group.bench_function("spade", |bencher| bencher.iter(delaunay));
    }
}

criterion_group!(benches, libraries);
criterion_main!(benches);
