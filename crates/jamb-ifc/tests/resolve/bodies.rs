use std::sync::Arc;

use crate::model::*;

const RED: [f32; 4] = [1.0, 0.0, 0.0, 1.0];
const GLASS: [f32; 4] = [0.0, 0.5, 1.0, 0.25];

fn cube(size: u32) -> String {
    block("0,0,0", &format!("{size},{size},{size}"))
}

fn style([red, green, blue, opacity]: [f32; 4]) -> String {
    let shading = format!("{{SURFACESTYLERENDERING({{COLOURRGB($,{red},{green},{blue})}},{})}}", 1.0 - opacity);
    format!("{{SURFACESTYLE($,.BOTH.,({shading}))}}")
}

fn styled(id: u32, item: &str, colour: [f32; 4]) -> String {
    format!("#{id}=IFCSTYLEDITEM({item},({{PRESENTATIONSTYLEASSIGNMENT(({}))}}),$);", style(colour))
}

/// Material `id`, with a colour.
fn material(id: u32, colour: [f32; 4]) -> String {
    let appearance = format!("{{STYLEDREPRESENTATION($,$,$,({{STYLEDITEM($,({}),$)}}))}}", style(colour));
    format!("#{id}=IFCMATERIAL('m');#{id}0=IFCMATERIALDEFINITIONREPRESENTATION($,$,({appearance}),#{id});")
}

fn colours(records: &str) -> Vec<Option<[f32; 4]>> {
    body(records).items.iter().map(|item| item.colour).collect()
}

#[test]
fn the_strongest_claim_is_the_body() {
    let candidates = [
        representation("'Clearance'", "'SweptSolid'", &cube(9)),
        representation("'Reference'", "'SweptSolid'", &cube(4)),
        representation("$", "'Brep'", &cube(3)),
        representation("'Facetation'", "'SurfaceModel'", &cube(2)),
        representation("'body'", "'CSG'", &cube(1)),
    ];
    for (count, volume) in [(5, 1.0), (4, 8.0), (3, 27.0), (2, 64.0)] {
        let body = body(&wall_with(&candidates[..count].join(",")));
        assert_body_volume(&body, volume, EXACT);
        assert_eq!(body.reference, count == 2);
    }
    assert!(model(&wall_with(&candidates[0])).body(PRODUCT).unwrap().is_none());
}

#[test]
fn bodies_in_one_context_add_up_and_in_another_are_alternatives() {
    let in_context = |context: u32, size| format!("{{SHAPEREPRESENTATION(#{context},'Body',$,({}))}}", cube(size));
    assert_body_volume(
        &body(&wall_with(&[in_context(7, 1), in_context(8, 3), in_context(7, 2)].join(","))),
        9.0,
        EXACT,
    );
}

#[test]
fn what_a_set_repeats_counts_once() {
    let twice = representation("'Body'", "$", &[1, 2, 1, 3, 3].map(cube).join(","));
    assert_body_volume(&body(&wall_with(&format!("{twice},{twice}"))), 36.0, EXACT);
}

#[test]
fn curves_alone_are_no_body() {
    assert!(model(&wall(&format!("{{GEOMETRICSET(({UNIT_CIRCLE}))}},{UNIT_CIRCLE}"))).body(PRODUCT).unwrap().is_none());
}

#[test]
fn a_map_is_decoded_once() {
    let model = model(&wall(&mapped(&cube(1), ORIGIN, "$")));
    let [first, second] = [(); 2].map(|()| model.body(PRODUCT).unwrap().unwrap().items.remove(0));
    assert!(first.shared && Arc::ptr_eq(&first.shape, &second.shape));
}

#[test]
fn a_mapped_item_colours_only_what_has_no_colour() {
    let item = mapped(&[cube(1), cube(2)].join(","), ORIGIN, "$");
    assert_eq!(
        colours(&(wall(&item) + &styled(2, &cube(2), GLASS) + &styled(3, &item, RED))),
        [Some(RED), Some(GLASS)]
    );
}

#[test]
fn a_boolean_has_the_colour_of_its_first_operand() {
    let item = format!("{{BOOLEANRESULT(.DIFFERENCE.,{},{})}}", cube(2), cube(1));
    assert_eq!(colours(&(wall(&item) + &styled(2, &cube(1), GLASS) + &styled(3, &cube(2), RED))), [Some(RED)]);
}

#[test]
fn the_material_colours_what_has_no_style() {
    let layers = "{MATERIALLAYERSETUSAGE({MATERIALLAYERSET(({MATERIALLAYER(#5,1,$)},{MATERIALLAYER(#6,1,$)}),$)})}";
    let records =
        wall(&[cube(1), cube(2)].join(",")) + &styled(2, &cube(1), GLASS) + &material(5, GLASS) + &material(6, RED);
    assert_eq!(colours(&records), [Some(GLASS), None]);
    let own = format!("#7=IFCRELASSOCIATESMATERIAL('a',$,$,$,(#1),{layers});");
    assert_eq!(colours(&(records.clone() + &own)), [Some(GLASS), Some(RED)]);
    let of_type = "#7=IFCRELASSOCIATESMATERIAL('a',$,$,$,(#9),#6);#8=IFCRELDEFINESBYTYPE('t',$,$,$,(#1),#9);";
    assert_eq!(colours(&(records + of_type)), [Some(GLASS), Some(RED)]);
}

#[test]
fn a_colour_map_counts_only_if_it_is_one_colour() {
    let set = "{TRIANGULATEDFACESET({CARTESIANPOINTLIST3D(((0,0,0),(1,0,0),(0,1,0)))},$,$,((1,2,3),(3,2,1)),$)}";
    let map = |indices| format!("#2=IFCINDEXEDCOLOURMAP({set},$,{{COLOURRGBLIST(((0,1,0),(1,0,0)))}},({indices}));");
    assert_eq!(colours(&(wall(set) + &map("2,2"))), [Some(RED)]);
    assert_eq!(colours(&(wall(set) + &map("1,2"))), [None]);
}

#[test]
fn broken_styles_and_circular_materials_spare_the_shape() {
    let broken = format!("#2=IFCSTYLEDITEM({},(#404),$);#3=IFCMATERIALLIST((#3));", cube(1));
    let records = wall(&cube(1)) + &broken + &material(5, RED) + "#7=IFCRELASSOCIATESMATERIAL('a',$,$,$,(#1),#3);";
    assert_eq!(colours(&records), [None]);
}
