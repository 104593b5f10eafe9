use jamb_ifc::{Link, OpeningLabel};
use jamb_parse::{EntityId, Kind};

use crate::model::*;

const HOUSE: &str = "
    #1=IFCWALL('wall',$,'Wall',$,$,$,$,$,$);
    #2=IFCOPENINGELEMENT('opening',$,$,$,$,$,$,$,.RECESS.);
    #3=IFCDOOR('door',$,$,$,$,$,$,$,2100.,900.);
    #4=IFCBUILDINGSTOREY('storey',$,'Ground',$,$,$,$,$,$,$);
    #5=IFCMEMBER('handle',$,$,$,$,$,$,$,$);
    #6=IFCOPENINGELEMENT('old',$,$,$,'Opening',$,$,$);
    #11=IFCRELVOIDSELEMENT('v',$,$,$,#1,#2);
    #12=IFCRELFILLSELEMENT('f',$,$,$,#2,#3);
    #13=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#1),#4);
    #14=IFCRELAGGREGATES('a',$,$,$,#3,(#5));
    #15=IFCRELPROJECTSELEMENT('p',$,$,$,#1,#6);";

fn link(relation: u64, from: u64, to: u64) -> Link {
    Link { relation: EntityId(relation), from: EntityId(from), to: EntityId(to) }
}

#[test]
fn links_and_labels() {
    let model = model_in("{SIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}", HOUSE);
    assert_eq!(model.diagnostics(), []);
    assert_eq!(
        [model.voids(), model.fills(), model.projections()],
        [[link(11, 1, 2)], [link(12, 2, 3)], [link(15, 1, 6)]]
    );
    assert_eq!(model.storey(EntityId(5)), Some((EntityId(4), Some("Ground".into()))));
    assert_eq!([1, 2].map(|id| model.is_contained(EntityId(id))), [true, false]);
    let labels = [1, 2, 6].map(|id| model.opening_label(EntityId(id)));
    assert_eq!(labels, [None, Some(OpeningLabel::Recess), Some(OpeningLabel::Opening)]);
    assert_eq!(model.overall_size(EntityId(3)), [Some(0.9), Some(2.1)]);
    assert_eq!(model.doors_and_windows(), [EntityId(3)]);
    assert_eq!(model.project_global_id().unwrap(), "project");
    assert_eq!(model.product(PRODUCT).unwrap().name.unwrap(), "Wall");
    assert_eq!(model.product(EntityId(11)).unwrap_err().code, "wrong-type");
}

#[test]
fn a_dangling_end_is_kept_and_an_unset_one_is_not() {
    let model =
        model(&format!("{HOUSE}#21=IFCRELVOIDSELEMENT('v',$,$,$,#1,#404);#22=IFCRELVOIDSELEMENT('v',$,$,$,$,#2);"));
    assert_eq!(model.voids(), [link(11, 1, 2), link(21, 1, 404)]);
    assert_eq!(codes(model.diagnostics()), ["dangling-reference", "wrong-type"]);
}

#[test]
fn circular_aggregation_ends_and_is_reported() {
    let model =
        model(&format!("{HOUSE}#21=IFCRELAGGREGATES('a',$,$,$,#5,(#6));#22=IFCRELAGGREGATES('a',$,$,$,#6,(#3));"));
    assert_eq!(model.parts(EntityId(3)), [EntityId(5), EntityId(6)]);
    assert_eq!(codes(model.diagnostics()), ["cycle"]);
    assert_eq!(model.storey(EntityId(3)), None);
}

#[test]
fn a_part_of_two_wholes_is_no_cycle() {
    let model =
        model(&format!("{HOUSE}#21=IFCRELAGGREGATES('a',$,$,$,#1,(#3,#6));#22=IFCRELAGGREGATES('a',$,$,$,#6,(#3));"));
    assert_eq!(model.parts(PRODUCT), [3, 6, 5].map(EntityId));
    assert_eq!(model.diagnostics(), []);
}

#[test]
fn a_product_of_an_unknown_class_works() {
    let model = model(&wall(&block("0,0,0", "1,2,3")).replace("IFCWALL", "IFCFUTUREWALL"));
    assert_eq!(model.products(), [PRODUCT]);
    assert_eq!(model.product(PRODUCT).unwrap().kind, Kind::Unknown);
    assert_body_volume(&model.body(PRODUCT).unwrap().unwrap(), 6.0, EXACT);
}
