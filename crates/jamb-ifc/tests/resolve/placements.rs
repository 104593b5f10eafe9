use jamb_ifc::Building;
use jamb_kernel::glam::DVec3;
use jamb_parse::EntityId;

use crate::model::*;

fn product(id: u32, placement: &str) -> String {
    format!("#{id}=IFCWALL('wall',$,$,$,$,{placement},$,$,$);")
}

fn local(parent: &str, origin: &str, x: &str) -> String {
    format!("{{LOCALPLACEMENT({parent},{{AXIS2PLACEMENT3D(<{origin}>,$,[{x}])}})}}")
}

/// Where the point one unit along the X axis of product 1 lies.
fn tip(model: &Building) -> DVec3 {
    model.world_transform(PRODUCT).unwrap().transform_point3(DVec3::X)
}

fn grid(first_axis: &str, same_sense: &str) -> String {
    let placement = local("$", "100,0,0", "1,0,0");
    format!(
        "#10=IFCGRIDAXIS('A',{first_axis},{same_sense});#11=IFCGRIDAXIS('1',{{POLYLINE((<3,0>,<3,1>))}},.T.);
         #12=IFCGRID('grid',$,$,$,$,{placement},$,(#10),(#11),$,$);"
    )
}

#[test]
fn chains_compose_from_the_inside_out() {
    let model = model(&product(1, &local(&local("$", "10,0,0", "0,1,0"), "2,0,1", "0,1,0")));
    for _cold_then_cached in 0..2 {
        assert_near(tip(&model), [9.0, 2.0, 1.0]);
    }
}

#[test]
fn axes_are_normalised_and_squared() {
    let placement = "{LOCALPLACEMENT($,{AXIS2PLACEMENT3D(<0,0,0>,[0,0,5],[0,3,7])})}";
    assert_near(tip(&model(&product(1, placement))), [0.0, 1.0, 0.0]);
}

#[test]
fn a_bare_axis_placement_serves_as_an_object_placement() {
    assert_near(tip(&model(&product(1, &at("0,2,0")))), [1.0, 2.0, 0.0]);
    assert_near(tip(&model(&product(1, &local(&at("0,2,0"), "0,0,3", "1,0,0")))), [1.0, 2.0, 3.0]);
    let placed = wall(&block("0,0,0", "1,1,1")).replace("'wall',$,$,$,$,$", &format!("'wall',$,$,$,$,{ORIGIN}"));
    assert_eq!(codes(&body(&placed).notes), ["value-assumed"]);
}

#[test]
fn lengths_follow_the_unit() {
    let millimetre = "{SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}";
    let converted = |name: &str, factor: f64, base: &str| {
        format!(
            "{{CONVERSIONBASEDUNIT($,.LENGTHUNIT.,'{name}',{{MEASUREWITHUNIT(IFCLENGTHMEASURE({factor}),{base})}})}}"
        )
    };
    let foot = converted("foot", 12.0, &converted("inch", 25.4, millimetre));
    for (unit, metres) in [(millimetre, 1.0), (&foot, 304.8)] {
        let model = model_in(unit, &product(1, &local("$", "0,1000,0", "1,0,0")));
        assert_eq!(model.diagnostics(), []);
        assert_near(tip(&model), [1.0, metres, 0.0]);
    }
}

#[test]
fn relative_transforms_lose_nothing_far_from_the_origin() {
    let site = local("$", "7000000.123,5000000.456,0", "0.6,0.8,0");
    let host = local(&site, "1,0,0", "0,1,0");
    let others = product(2, &local(&host, "0.1,0,0", "1,0,0")) + &product(3, &local(&site, "1,0.1,0", "1,0,0"));
    let model = model(&(product(1, &host) + &others));
    let offset = |of, to| model.relative_transform(EntityId(of), EntityId(to)).unwrap().translation;
    assert_eq!([offset(2, 1), offset(3, 1), offset(1, 2), offset(1, 1)], [0.1, 0.1, -0.1, 0.0].map(|x| DVec3::X * x));
}

#[test]
fn relative_transforms_work_without_a_common_placement() {
    let model = model(&(product(1, &local("$", "5,0,0", "0,1,0")) + &product(2, &local("$", "5,2,0", "1,0,0"))));
    assert_near(model.relative_transform(EntityId(2), PRODUCT).unwrap().translation, [2.0, 0.0, 0.0]);
}

#[test]
fn an_unsupported_ancestor_fails_only_the_world_transform() {
    let linear = "{LINEARPLACEMENT($,{AXIS2PLACEMENTLINEAR($,$,$)},$)}";
    let model = model(&(product(1, &local(linear, "1,0,0", "1,0,0")) + &product(2, &local(linear, "3,0,0", "1,0,0"))));
    assert_eq!(model.world_transform(PRODUCT).unwrap_err().code, "unsupported");
    assert_near(model.relative_transform(EntityId(2), PRODUCT).unwrap().translation, [2.0, 0.0, 0.0]);
}

#[test]
fn a_linear_placement_uses_its_cartesian_position() {
    let linear = format!("{{LINEARPLACEMENT({},$,{})}}", local("$", "0,0,7", "1,0,0"), at("1,2,0"));
    assert_near(tip(&model(&product(1, &linear))), [2.0, 2.0, 7.0]);
}

#[test]
fn grid_placements_in_both_layouts() {
    let (axis, crossing) = ("{POLYLINE((<0,5>,<1,5>))}", "{VIRTUALGRIDINTERSECTION((#10,#11),(1.,2.,3.))}");
    let tip = |sense, attributes: String| {
        tip(&model(&(grid(axis, sense) + &product(1, &format!("{{GRIDPLACEMENT({attributes})}}")))))
    };
    assert_near(tip(".T.", format!("{crossing},$")), [102.0, 6.0, 3.0]);
    assert_near(tip(".F.", format!("{crossing},$")), [100.0, 4.0, 3.0]);
    assert_near(tip(".T.", format!("{crossing},{{VIRTUALGRIDINTERSECTION((#10,#11),(0.,2.))}}")), [101.0, 5.0, 3.0]);
    assert_near(tip(".T.", format!("{},{crossing},[0,1,0]", local("$", "50,0,0", "1,0,0"))), [51.0, 7.0, 3.0]);
}

#[test]
fn a_grid_with_a_curved_axis() {
    let arc = "{TRIMMEDCURVE({CIRCLE({AXIS2PLACEMENT2D(<0,0>,$)},6)},(<6,0>),(<0,6>),.T.,.CARTESIAN.)}";
    let placement = "{GRIDPLACEMENT({VIRTUALGRIDINTERSECTION((#10,#11),(1.,0.))},$)}";
    assert_near(tip(&model(&(grid(arc, ".T.") + &product(1, placement)))), [102.2, 4.6, 0.0]);
}

#[test]
fn mapping_applies_the_origin_and_then_the_target() {
    let operator = "{CARTESIANTRANSFORMATIONOPERATOR3D([0,1,0],[-1,0,0],<0,0,5>,2,$)}";
    assert_bounds(&mapped(&block("0,0,0", "1,1,1"), &at("3,0,0"), operator), [-2.0, 6.0, 5.0], [0.0, 8.0, 7.0]);
}

#[test]
fn a_nested_mirrored_and_unevenly_scaled_mapping() {
    let mirror = "{CARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,[0,-1,0],<0,0,0>,2,$,3,$)}";
    let shift = "{CARTESIANTRANSFORMATIONOPERATOR3D($,$,<1,1,0>,$,$)}";
    let item = mapped(&mapped(&block("0,0,0", "1,1,1"), ORIGIN, shift), ORIGIN, mirror);
    assert_volume(&item, 12.0, EXACT);
    assert_bounds(&item, [2.0, -6.0, 0.0], [4.0, -3.0, 2.0]);
}
