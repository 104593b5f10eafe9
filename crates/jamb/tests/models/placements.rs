//! Mappings and placements.

use glam::{DMat4, Vec3};
use jamb::{Status, Verdict};

use crate::expect::*;
use crate::ifc::*;

/// A wall at `placement` with a window placed relative to it. Gives the wall and the opening.
fn placed_wall(ifc: &Ifc, placement: Id) -> (Id, Id) {
    let wall = ifc.product("IFCWALL", placement, &[ifc.body(&[ifc.cuboid(WALL)])], "$");
    let body = ifc.body(&[ifc.cuboid([[0.0; 3], [1.0, 0.2, 1.0]])]);
    let opening = ifc.product("IFCOPENINGELEMENT", ifc.placement(Some(placement), ifc.at(WINDOW[0])), &[body], "$");
    (wall, ifc.voids(wall, opening))
}

#[test]
fn mirrored_wall_and_window_stay_outside_out() {
    let ifc = Ifc::new();
    let mirrored = |bounds| {
        let [x, y, z] = [[-1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(|axis| ifc.direction(&axis));
        let operator = format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D({x},{y},{},$,{z})", ifc.point(&[0.0; 3]));
        ifc.mapped(ifc.map(ifc.at([0.0; 3]), &[ifc.cuboid(bounds)]), operator)
    };
    let (wall, plain) = (ifc.wall_of(mirrored(WALL)), ifc.wall_of(mirrored(WALL)));
    ifc.opening(wall, &[mirrored(WINDOW)]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_bounds(&cut, [[-4.0, 0.0, 0.0], [0.0, 0.2, 3.0]]);
    assert!(!holds(&cut, [-1.5, 0.1, 1.5]));
    assert_solid(&ifc.cut(plain), WALL_VOLUME, WALL_AREA);
}

#[test]
fn mapping_origin_applies_before_the_target_in_nested_maps() {
    let ifc = Ifc::new();
    let inner = ifc.map(ifc.at([1.0, 0.0, 0.0]), &[ifc.cuboid(WALL)]);
    let doubled =
        ifc.mapped(inner, format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{},2.,$)", ifc.point(&[10.0, 0.0, 0.0])));
    let wall = ifc.wall_of(ifc.instance(ifc.map(ifc.at([0.0, 5.0, 0.0]), &[doubled]), [0.0, 0.0, 1.0]));
    assert_bounds(&ifc.cut(wall), [[12.0, 5.0, 1.0], [20.0, 5.4, 7.0]]);
}

#[test]
fn uneven_scales_default_to_the_first() {
    let ifc = Ifc::new();
    let operator = format!("IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,{},4.,$,0.2,$)", ifc.point(&[0.0; 3]));
    let wall =
        ifc.wall_of(ifc.mapped(ifc.map(ifc.at([0.0; 3]), &[ifc.cuboid([[0.0; 3], [1.0, 1.0, 0.75]])]), operator));
    ifc.box_opening(wall, WINDOW);
    assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn map_that_shows_itself_is_named() {
    let ifc = Ifc::new();
    let (origin, operator) =
        (ifc.at([0.0; 3]), format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{},$,$)", ifc.point(&[0.0; 3])));
    // The operator, the item and the body come before the map.
    let item = ifc.mapped(Id(ifc.next().0 + 3), operator);
    ifc.map(origin, &[item]);
    let cut = ifc.cut(ifc.wall_of(item));
    assert_eq!(cut.status, Status::Failed);
    assert_diagnosed(&cut, "cycle");
}

#[test]
fn wall_five_thousand_kilometres_out_is_as_exact_as_one_at_the_origin() {
    const FAR: Point = [612_345.678, 5_432_109.876, 321.0];
    let ifc = Ifc::new();
    let (placed, _) = placed_wall(&ifc, ifc.placement(None, ifc.axes(FAR, [0.0, 0.0, 1.0], [0.6, 0.8, 0.0])));
    let out_there = |bounds: [Point; 2]| bounds.map(|corner| [0, 1, 2].map(|axis| corner[axis] + FAR[axis]));
    let drawn = ifc.wall_of(ifc.cuboid(out_there(WALL)));
    ifc.box_opening(drawn, out_there(WINDOW));
    for cut in [placed, drawn].map(|wall| ifc.cut(wall)) {
        assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
        let buffers = cut.items[0].buffers();
        for position in buffers.positions {
            let world = DMat4::from_cols_array(&buffers.transform).transform_point3(Vec3::from(position).as_dvec3());
            assert!(cut.items[0].world_vertices().any(|vertex| world.abs_diff_eq(vertex.into(), EXACT)));
        }
    }
}

/// A grid at (100, 0, 0) whose axes cross at (2, 3). The first runs along Y, and the second along X.
fn grid_intersection(ifc: &Ifc, offsets: Point) -> (Id, Id) {
    let axis = |from, to| ifc.add(format!("IFCGRIDAXIS($,{},.T.)", ifc.polyline(&[from, to])));
    let (first, second) = (axis([2.0, 0.0], [2.0, 9.0]), axis([0.0, 3.0], [9.0, 3.0]));
    let placement = ifc.placement(None, ifc.at([100.0, 0.0, 0.0]));
    ifc.rooted("IFCGRID", format!("$,$,$,{placement},$,({first}),({second}),$,$"));
    (placement, ifc.add(format!("IFCVIRTUALGRIDINTERSECTION(({first},{second}),{})", reals(&offsets))))
}

#[test]
fn wall_on_a_grid_in_both_attribute_layouts() {
    for schema in ["IFC4", "IFC4X3_ADD2"] {
        let ifc = Ifc::with(Header { schema, ..PLAIN });
        // Offsets go to the left of each axis, so the origin is at (101.5, 3.25, 1); X follows the first axis.
        let (grid, crossing) = grid_intersection(&ifc, [0.5, 0.25, 1.0]);
        let relative_to = if schema == "IFC4" { String::new() } else { format!("{grid},") };
        let (wall, _) = placed_wall(&ifc, ifc.add(format!("IFCGRIDPLACEMENT({relative_to}{crossing},$)")));
        let cut = ifc.cut(wall);
        assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
        assert_bounds(&cut, [[101.3, 3.25, 1.0], [101.5, 7.25, 4.0]]);
    }
}

/// A place 30 m along a curve that jamb cannot follow.
fn linear_placement(ifc: &Ifc, cartesian: Option<Id>) -> Id {
    let spiral = ifc.add(format!("IFCCLOTHOID({},500.)", ifc.at_2d([0.0, 0.0])));
    let along = ifc.add(format!("IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(30.),$,$,$,{spiral})"));
    let (parent, axes) =
        (ifc.placement(None, ifc.at([0.0, 0.0, 7.0])), ifc.add(format!("IFCAXIS2PLACEMENTLINEAR({along},$,$)")));
    ifc.add(format!(
        "IFCLINEARPLACEMENT({parent},{axes},{})",
        cartesian.map_or("$".to_owned(), |axes| axes.to_string())
    ))
}

#[test]
fn linear_placement_goes_by_its_cartesian_position_relative_to_its_parent() {
    let ifc = Ifc::with(Header { schema: "IFC4X3_ADD2", ..PLAIN });
    let (wall, _) = placed_wall(&ifc, linear_placement(&ifc, Some(ifc.at([30.0, 0.018, 0.0]))));
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_bounds(&cut, [[30.0, 0.018, 7.0], [34.0, 0.218, 10.0]]);
}

#[test]
fn wall_without_a_usable_place_is_flagged_but_still_measured_and_checked() {
    let ifc = Ifc::with(Header { schema: "IFC4X3_ADD2", ..PLAIN });
    let placement = linear_placement(&ifc, None);
    let (wall, opening) = placed_wall(&ifc, placement);
    let moved = ifc.placement(Some(placement), ifc.at([0.03, 0.0, 0.0]));
    ifc.fills(opening, ifc.product("IFCWINDOW", moved, &[ifc.body(&[ifc.cuboid(WINDOW)])], "$"));
    let cut = ifc.cut(wall);
    assert_eq!((cut.status, cut.items.len()), (Status::Failed, 0));
    assert_near(cut.net_volume.unwrap(), VOIDED_VOLUME, EXACT);
    assert_eq!(check(&ifc).fillings[0].verdict, Verdict::Clash);
}
