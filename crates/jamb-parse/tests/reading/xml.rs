//! ifcXML in both its forms.

use jamb_parse::{Error, File, Kind, Limits, Schema};

use crate::{ids, open, record, warnings};

const IFC2X3: &str = include_str!("wall-ifc2x3.ifcxml");
const IFC4: &str = include_str!("wall-ifc4.ifcxml");

fn ifc4(entities: &str) -> String {
    format!("<ifcXML xmlns='http://www.buildingsmart-tech.org/ifcXML/IFC4/final'>{entities}</ifcXML>")
}

#[track_caller]
fn assert_converts(entities: &str, expected: &str) {
    let file = open(ifc4(entities)).unwrap();
    assert_eq!((record(&file, 1), warnings(&file)), (expected.into(), vec![]));
}

#[test]
fn the_form_of_ifc2x3() {
    let file = open(IFC2X3).unwrap();
    assert_eq!((file.schema(), warnings(&file)), (Schema::Ifc2x3, vec![]));
    assert_eq!(record(&file, 2), "IfcSIUnit($,.LENGTHUNIT.,.MILLI.,.METRE.)");
    assert_eq!(record(&file, 10), "IfcWall('0000000000000000000010',$,'Süd & O'Neil's <wall>; \\S\\',$,$,#11,#13,$)");
    assert_eq!(record(&file, 17), "IfcPolyline((#18,#19,#20,#21,#18))");
    assert_eq!(record(&file, 19), "IfcCartesianPoint((4000,0))");
    assert_eq!(record(&file, 20), "IfcCartesianPoint((4000,200))");
    assert_eq!(record(&file, 30), "IfcRelVoidsElement('0000000000000000000030',$,$,$,#10,#31)");
    assert_eq!(record(&file, 40), "IfcPropertySingleValue('IsExternal',$,IFCBOOLEAN(.T.),$)");
}

#[test]
fn the_form_of_ifc4_with_its_inverse_attributes() {
    let file = open(IFC4).unwrap();
    assert_eq!((file.schema(), warnings(&file)), (Schema::Ifc4, vec![]));
    assert_eq!(record(&file, 5), "IfcRelAggregates('0000000000000000000005',$,$,$,#1,(#10))");
    assert_eq!(record(&file, 30), "IfcRelVoidsElement('0000000000000000000030',$,$,$,#10,#31)");
    assert_eq!(record(&file, 40), "IfcRelFillsElement('0000000000000000000040',$,$,$,#31,#41)");
    assert_eq!(record(&file, 50), "IfcRelDefinesByProperties('0000000000000000000050',$,$,$,(#41,#10),#51)");
    assert_eq!(record(&file, 17), "IfcIndexedPolyCurve(#18,(IFCLINEINDEX((1,2,3,4,1))),.F.)");
    assert_eq!(record(&file, 18), "IfcCartesianPointList2D(((0,0),(4000,0),(4000,200),(0,200)))");
}

#[test]
fn other_ids_are_numbered_after_the_largest() {
    let file = open(ifc4(
        "<IfcPolyline id='i1'><Points><IfcCartesianPoint ref='p' nil='true'/><IfcCartesianPoint Coordinates='1 2'/>
         <IfcCartesianPoint href='#i70' nil='true'/></Points></IfcPolyline>
         <IfcCartesianPoint id='p' Coordinates='3 4'/><IfcCartesianPoint id='i070'/><IfcCartesianPoint id='i70'/>",
    ));
    let file = file.unwrap();
    assert_eq!(
        (record(&file, 1), record(&file, 71)),
        ("IfcPolyline((#71,#72,#70))".into(), "IfcCartesianPoint((3,4))".into())
    );
    assert_eq!(ids(&file, Kind::IfcCartesianPoint), [70, 71, 72, 73]);
}

#[test]
fn lists_of_lists_in_each_spelling() {
    for inner in [
        "<InnerCoordIndices><Seq-IfcPositiveInteger-wrapper>4 5</Seq-IfcPositiveInteger-wrapper>
         <Seq-IfcPositiveInteger-wrapper>6 7</Seq-IfcPositiveInteger-wrapper></InnerCoordIndices>",
        "<InnerCoordIndices arraySize='2 2'>4 5 6 7</InnerCoordIndices>",
        "<InnerCoordIndices><long-wrapper pos='1 1'>7</long-wrapper><long-wrapper pos='0 0'>4</long-wrapper>
         <long-wrapper pos='0 1'>5</long-wrapper><long-wrapper pos='1 0'>6</long-wrapper></InnerCoordIndices>",
    ] {
        let face = format!(
            "<IfcIndexedPolygonalFaceWithVoids id='i1' CoordIndex='1 2 3'>{inner}</IfcIndexedPolygonalFaceWithVoids>"
        );
        assert_converts(&face, "IfcIndexedPolygonalFaceWithVoids((1,2,3),((4,5),(6,7)))");
    }
}

#[test]
fn an_entity_may_be_known_only_by_its_children_or_its_id() {
    assert_converts(
        "<IfcPlane><Position id='i1'><Location ref='i9'/></Position></IfcPlane>",
        "IfcAxis2Placement3D(#9,$,$)",
    );
    assert_converts("<IfcPlane><Position id='i1'/></IfcPlane>", "IfcAxis2Placement3D($,$,$)");
    assert_converts("<IfcPlane id='i1'><Position nil='true'/></IfcPlane>", "IfcPlane($)");
}

#[test]
fn text_cannot_become_syntax() {
    let point = "<IfcCartesianPoint id='i1' Coordinates=\"1 2));#2=IFCWALL('\"/>";
    assert_converts(point, "IfcCartesianPoint((1,'2));#2=IFCWALL(''))");
    assert_converts(
        "<IfcMaterial id='i1'><Name><![CDATA[a<]]>&#10;&own;</Name></IfcMaterial>",
        "IfcMaterial('a<\n&own;',$,$)",
    );
}

#[test]
fn doubtful_content_is_reported() {
    let file =
        open(ifc4("<IfcCircle id='i1' Radius='0,5'><Colour>red</Colour></IfcCircle><IfcFuture id='i2'/>")).unwrap();
    assert_eq!((record(&file, 1), record(&file, 2)), ("IfcCircle($,0.5)".into(), "IFCFUTURE()".into()));
    assert_eq!(warnings(&file), [("decimal-comma", Some(1)), ("unknown-attribute", Some(1))]);
}

#[test]
fn encodings() {
    let name = record(&open(IFC2X3).unwrap(), 10);
    let latin = |declared| IFC2X3.replace("UTF-8", declared).chars().map(|c| c as u8).collect::<Vec<_>>();
    for bytes in [latin("ISO-8859-1"), format!("\u{feff}{IFC2X3}").encode_utf16().flat_map(u16::to_le_bytes).collect()]
    {
        let file = open(bytes).unwrap();
        assert_eq!((record(&file, 10), warnings(&file)), (name.clone(), vec![]));
    }
    assert_eq!(warnings(&open(latin("Shift_JIS")).unwrap()), [("text-encoding", None)]);
}

#[test]
fn the_schema_is_found_in_the_namespace() {
    for address in ["https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2", "urn:IFC4 IFC4X3_ADD2.xsd"] {
        assert_eq!(open(format!("<ifcXML xmlns='{address}'/>")).unwrap().schema(), Schema::Ifc4x3);
    }
    assert!(matches!(open("<ifcXML xmlns='urn:IFC5'/>"), Err(Error::UnsupportedSchema(_))));
}

#[test]
fn broken_xml_is_refused() {
    for other in ["<!DOCTYPE html><html></html>", "<iso_10303_28><uos><Product/></uos></iso_10303_28>"] {
        assert!(matches!(open(other), Err(Error::NotIfc(_))));
    }
    assert!(matches!(open(ifc4("\n\n<IfcWall></IfcSlab>")), Err(Error::Xml { line: 3, .. })));
    for len in (1..IFC4.trim_end().len()).step_by(37) {
        assert!(matches!(open(&IFC4.as_bytes()[..len]), Err(Error::Truncated(_))), "{len}");
    }
}

#[test]
fn a_chain_of_5000_booleans_may_be_nested() {
    let xml =
        ifc4(&("<IfcBooleanResult><FirstOperand>".repeat(5000) + &"</FirstOperand></IfcBooleanResult>".repeat(5000)));
    assert_eq!(record(&open(&*xml).unwrap(), 4999), "IfcBooleanResult($,#5000,$)");
    let limits = Limits { max_xml_depth: 1000, ..Limits::default() };
    assert!(matches!(File::from_bytes(xml.into(), &limits), Err(Error::Limit { limit: 1000, .. })));
}
