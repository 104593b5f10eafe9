use jamb_kernel::Shape;
use jamb_parse::EntityId;

use crate::model::*;

const SQUARE: &str = "{RECTANGLEPROFILEDEF(.AREA.,$,$,1,1)}";

/// Asserts that the item `#2`, among `records`, fails with `code` at `entity`, and that another item is spared.
#[track_caller]
fn assert_fails(records: &str, code: &str, entity: u64) {
    let body = body(&(wall(&format!("#2,{}", block("0,0,0", "1,2,3"))) + records));
    assert_eq!(codes(&body.errors), [code]);
    assert_eq!(body.errors[0].entity, Some(EntityId(entity)));
    assert!(body.errors[0].message.contains(&format!("#{entity} ")), "{}", body.errors[0]);
    assert_body_volume(&body, 6.0, EXACT);
}

/// Runs `test` with the stack that WebAssembly has, in a build whose frames are larger.
fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(1 << 20).spawn(test).unwrap().join().unwrap();
}

/// Entities 2 to `count + 1`, each made by `record` from the next one's id.
fn series(count: u64, record: impl Fn(u64) -> String) -> String {
    (2..count + 2).map(|id| format!("#{id}={};", record(id + 1))).collect()
}

fn map_of(items: &str) -> String {
    format!("IFCMAPPEDITEM({{REPRESENTATIONMAP({ORIGIN},{})}},$)", representation("$", "$", items))
}

#[test]
fn broken_attributes() {
    let extrusion = |attributes: &str| format!("#2=IFCEXTRUDEDAREASOLID({attributes});");
    assert_fails(&extrusion("#404,$,[0,0,1],1"), "dangling-reference", 2);
    assert_fails(&extrusion("<0,0>,$,[0,0,1],1"), "wrong-type", 2);
    assert_fails(&extrusion(&format!("{SQUARE},$,[0,0,1],'deep'")), "wrong-type", 2);
    assert_fails(&extrusion(SQUARE), "wrong-type", 2);
    assert_fails(&extrusion(&format!("{SQUARE},$,[0,0,1],1.E999")), "bad-number", 2);
    assert_fails(&extrusion(&format!("{SQUARE},$,[0,0,1],1.E30")), "bad-number", 2);
    assert_fails(&(extrusion(&format!("{SQUARE},$,#3,1")) + "#3=IFCDIRECTION((0.,0.,0.));"), "bad-number", 3);
    assert_fails("#2=IFCTRIANGULATEDFACESET({CARTESIANPOINTLIST3D(((0,0,0)))},$,$,((1,1,2)),$);", "bad-index", 2);
    assert_fails("#2=IFCFUTURESOLID(1.);", "unsupported", 2);
    assert_fails(&format!("#2=IFCHALFSPACESOLID({{PLANE({ORIGIN})}},.T.);"), "invalid-geometry", 2);
}

#[test]
fn the_message_names_the_attribute_and_the_cause() {
    let body = body(&(wall("#2") + "#2=IFCEXTRUDEDAREASOLID(#404,$,[0,0,1],1);"));
    assert_eq!(body.errors[0].to_string(), "attribute 1 of IfcExtrudedAreaSolid #2 refers to #404, which is missing");
}

#[test]
fn an_item_without_extent_is_an_error_only_if_nothing_else_is_left() {
    let flat = format!("{{EXTRUDEDAREASOLID({SQUARE},$,[0,0,1],0)}}");
    assert_eq!(codes(&body(&wall(&flat)).errors), ["degenerate"]);
    let with_another = body(&wall(&format!("{flat},{}", extruded(SQUARE))));
    assert_eq!((codes(&with_another.errors), codes(&with_another.notes)), (vec![], vec!["degenerate"]));
}

#[test]
fn a_bad_later_operand_spares_the_others() {
    let collapsed =
        format!("{{POLYGONALBOUNDEDHALFSPACE({{PLANE({ORIGIN})}},.F.,$,{{POLYLINE((<0,0>,<1,0>,<0,0>))}})}}");
    let operands = ["#404".to_owned(), collapsed, block("0,0,0", "1,1,1")];
    let chain = operands
        .iter()
        .fold(block("0,0,0", "2,2,2"), |first, next| format!("{{BOOLEANRESULT(.DIFFERENCE.,{first},{next})}}"));
    let body = body(&wall(&chain));
    assert_eq!((codes(&body.errors), codes(&body.notes)), (vec!["dangling-reference"], vec!["degenerate"]));
    assert_body_volume(&body, 7.0, EXACT);
}

#[test]
fn cycles_in_shapes() {
    let cube = block("0,0,0", "1,1,1");
    assert_fails(
        &format!("#2=IFCBOOLEANRESULT(.DIFFERENCE.,#3,{cube});#3=IFCCSGSOLID(#4);#4=IFCCSGSOLID(#3);"),
        "cycle",
        4,
    );
    assert_fails(&format!("#2=IFCBOOLEANRESULT(.DIFFERENCE.,{cube},#2);"), "cycle", 2);
    assert_fails(
        &format!("#2=IFCMAPPEDITEM(#3,$);#3=IFCREPRESENTATIONMAP($,{});", representation("$", "$", "#2")),
        "cycle",
        3,
    );
    assert_fails("#2=IFCEXTRUDEDAREASOLID(#3,$,[0,0,1],1);#3=IFCDERIVEDPROFILEDEF(.AREA.,$,#3,$,$);", "cycle", 3);
    let curve = "#3=IFCCOMPOSITECURVE(({COMPOSITECURVESEGMENT($,.T.,#3)}),.F.);";
    assert_fails(&format!("#2=IFCSWEPTDISKSOLID(#3,1,$,$,$);{curve}"), "cycle", 3);
}

#[test]
fn broken_placements() {
    let code = |records: String| {
        model(&format!("#1=IFCWALL('w',$,$,$,$,#2,$,$,$);{records}")).world_transform(PRODUCT).unwrap_err().code
    };
    for length in 1..8 {
        let lead_in = series(length, |next| format!("IFCLOCALPLACEMENT(#{next},{ORIGIN})"));
        assert_eq!(code(lead_in.clone()), "dangling-reference");
        assert_eq!(code(lead_in + &format!("#{}=IFCLOCALPLACEMENT(#3,{ORIGIN});", length + 2)), "cycle");
    }
    assert_eq!(code("#2=IFCLOCALPLACEMENT($,{AXIS2PLACEMENT3D(<0,0,0>,[0,0,1],[0,0,1])});".into()), "invalid-geometry");
    assert_eq!(
        code(format!("#2=IFCLOCALPLACEMENT(#3,{0});#3=IFCLOCALPLACEMENT($,{0});", at("9.E7,0,0"))),
        "bad-number"
    );
}

#[test]
fn missing_and_broken_units() {
    assert_eq!(codes(model_in("", "").diagnostics()), ["missing-length-unit"]);
    let circular = "#5=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'ell',{MEASUREWITHUNIT(IFCREAL(1.),#5)});";
    assert_eq!(codes(model_in("#5", circular).diagnostics()), ["bad-unit", "missing-length-unit"]);
}

#[test]
fn long_chains_need_no_stack() {
    on_a_small_stack(|| {
        let cube = block("0,0,0", "1,1,1");
        for link in ["DIFFERENCE.,#{},#9999999", "UNION.,#9999999,#{}"] {
            let chain = series(20_000, |next| format!("IFCBOOLEANRESULT(.{})", link.replace("{}", &next.to_string())));
            let body =
                body(&(wall("#2") + &chain + &format!("#20002=IFCCSGSOLID({cube});#9999999=IFCBLOCK($,1,1,1);")));
            assert!(matches!(&*body.items[0].shape, Shape::Boolean(chain) if chain.steps.len() == 20_000));
        }
        let step = at("1,0,0");
        let chain = series(20_000, |next| format!("IFCLOCALPLACEMENT(#{next},{step})")).replace("(#20002,", "($,");
        let model = model(&format!("#1=IFCWALL('w',$,$,$,$,#2,$,$,$);{chain}"));
        assert_near(model.world_transform(PRODUCT).unwrap().translation, [20_000.0, 0.0, 0.0]);
    });
}

#[test]
fn deep_nesting_is_refused_whatever_is_cached() {
    on_a_small_stack(|| {
        let maps = series(40, |next| map_of(&format!("#{next}"))) + "#42=IFCBLOCK($,1,1,1);";
        let model = model(&(wall("#2") + &wall("#20").replace("#1=", "#100=") + &maps));
        let cold = model.body(PRODUCT).unwrap().unwrap();
        assert_eq!(codes(&cold.errors), ["limit-exceeded"]);
        assert_eq!(model.body(EntityId(100)).unwrap().unwrap().items.len(), 1);
        assert_eq!(model.body(PRODUCT).unwrap().unwrap().errors, cold.errors);
        let booleans =
            series(100, |next| format!("IFCBOOLEANRESULT(.DIFFERENCE.,{},#{next})", block("0,0,0", "1,1,1")));
        assert_fails(&booleans, "limit-exceeded", 34);
    });
}

#[test]
fn exponential_expansion_is_refused() {
    let maps = series(15, |next| {
        let moved = |x| mapped(&format!("#{next}"), &at(&format!("{x},0,0")), "$");
        map_of(&[0, 1, 2, 3].map(moved).join(","))
    });
    let booleans = series(15, |next| {
        format!("IFCBOOLEANRESULT(.DIFFERENCE.,{{BOOLEANRESULT(.DIFFERENCE.,#{next},#{next})}},#{next})")
    });
    for records in [maps, booleans] {
        let body = body(&(wall("#2") + &records + &format!("#17=IFCRIGHTCIRCULARCYLINDER({ORIGIN},1,1);")));
        assert_eq!((body.items.len(), codes(&body.errors)), (0, vec!["limit-exceeded"]));
    }
}
