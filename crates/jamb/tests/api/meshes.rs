//! The kernel without IFC, GPU buffers and outlines.

use jamb::shapes::{Shape, subtract};
use jamb::{ErrorKind, Matrix, OpeningStatus, Precision};

use crate::assert_near;

const IDENTITY: Matrix = [1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0];

fn wall() -> Shape {
    Shape::cuboid([0.0; 3], [4.0, 0.25, 3.0])
}

fn window() -> Shape {
    Shape::cuboid([1.0, 0.0, 1.0], [2.0, 0.25, 2.0])
}

#[test]
fn a_result_can_be_cut_again_as_a_mesh_and_a_bad_opening_spares_the_rest() {
    let first = subtract(&wall(), &[window()], &Precision::default()).unwrap().mesh;
    let openings = [Shape::mesh(&[[0.0; 3]], &[[0, 1, 2]]), window(), Shape::cuboid([3.0, 0.0, 0.0], [3.5, 0.1, 1.0])];
    let second = subtract(&Shape::mesh(first.vertices(), first.triangles()), &openings, &Precision::default()).unwrap();
    let statuses: Vec<_> = second.openings.iter().map(|opening| opening.status).collect();
    assert_eq!(statuses, [OpeningStatus::Failed, OpeningStatus::RemovedNothing, OpeningStatus::Recess]);
    assert_near(second.mesh.volume().unwrap(), 3.0 - 0.25 - 0.05, 1e-9);
    assert_eq!(second.mesh.faces().filter(|face| face.opening == Some(2)).count(), 4);
}

#[test]
fn an_unusable_host_is_an_error() {
    for host in [Shape::cylinder([0.0; 3], [0.0; 3], 1.0), Shape::extrusion(&[], &[], [0.0, 0.0, 1.0])] {
        assert_eq!(subtract(&host, &[window()], &Precision::default()).unwrap_err().kind(), ErrorKind::Geometry);
    }
}

#[test]
fn outlines_show_creases_and_hide_diagonals_and_facets() {
    let pipe = Shape::cylinder([3.0, -1.0, 1.5], [3.0, 1.0, 1.5], 0.1);
    let mesh = subtract(&wall(), &[window(), pipe], &Precision::default()).unwrap().mesh;
    let (edges, buffers) = (mesh.feature_edges(0.5), mesh.buffers(&IDENTITY));
    assert_eq!(edges.len(), 12 + 12 + 2 * 32);
    for (exact, copy) in edges.as_flattened().iter().zip(mesh.feature_edges_in(&buffers, 0.5).as_flattened()) {
        let drawn = f64::from(buffers.positions[*copy as usize][0]) + buffers.transform[12];
        assert_near(drawn, mesh.vertices()[*exact as usize][0], 1e-6);
    }
}

#[test]
fn buffers_keep_their_precision_far_from_the_origin() {
    let mut far = IDENTITY;
    far[12..15].copy_from_slice(&[512_345.678, 5_412_345.678, 300.0]);
    let mesh = subtract(&wall().transformed(&far), &[window().transformed(&far)], &Precision::default()).unwrap().mesh;
    assert_near(mesh.volume().unwrap(), 2.75, 1e-7);
    let buffers = mesh.buffers(&IDENTITY);
    for (&vertex, &copy) in mesh.triangles().as_flattened().iter().zip(&buffers.indices) {
        for axis in 0..3 {
            let drawn = f64::from(buffers.positions[copy as usize][axis]) + buffers.transform[12 + axis];
            assert_near(drawn, mesh.vertices()[vertex as usize][axis], 1e-6);
        }
    }
}
