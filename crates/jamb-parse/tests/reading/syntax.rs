//! However a file is laid out or encoded, it reads the same.

use jamb_parse::{EntityId, File, Kind, Limits, Schema};

use crate::{ids, open, record, step, warnings};

const RECORDS: &str = "\
#1=IFCCARTESIANPOINT((0.,-1500.25,1.E-05));
#20=IFCWALL('2O2Fr$t4X7Zf8NOew3FLOH',$,'Süd; #3=X(''a'') /* 窓',*,$,#1,$,$,.SHEAR.);
#3=IFCPROPERTYSINGLEVALUE('p',$,IFCLENGTHMEASURE(12345.678),$);";

#[track_caller]
fn assert_reads_clean(bytes: impl Into<Vec<u8>>) {
    let file = open(bytes).unwrap();
    assert_eq!(record(&file, 1), "IfcCartesianPoint((0,-1500.25,0.00001))");
    assert_eq!(record(&file, 20), "IfcWall('2O2Fr$t4X7Zf8NOew3FLOH',$,'Süd; #3=X('a') /* 窓',$,$,#1,$,$,.SHEAR.)");
    assert_eq!(record(&file, 3), "IfcPropertySingleValue('p',$,IFCLENGTHMEASURE(12345.678),$)");
    assert_eq!((ids(&file, Kind::IfcProduct), warnings(&file)), (vec![20], vec![]));
}

/// Rewrites what is outside the strings.
fn outside_strings(text: &str, rewrite: impl Fn(&str) -> String) -> String {
    let parts = text.split('\'').enumerate();
    parts.map(|(index, part)| if index % 2 == 0 { rewrite(part) } else { part.into() }).collect::<Vec<_>>().join("'")
}

#[test]
fn line_ends() {
    for end in ["\n", "\r\n", "\r", "", "\n\n\t "] {
        assert_reads_clean(step(RECORDS).replace('\n', end));
    }
}

#[test]
fn blanks_and_comments_between_all_tokens() {
    for blank in [" ", "\r\n", "/* it's; #1=X(); \"*/", " /***/ /*/ */\n"] {
        let spread = |c: char| if "=(),;".contains(c) { format!("{blank}{c}{blank}") } else { c.into() };
        assert_reads_clean(format!(
            "{blank}{}",
            outside_strings(&step(RECORDS), |part| part.chars().map(spread).collect())
        ));
    }
}

#[test]
fn lower_case() {
    assert_reads_clean(outside_strings(&step(RECORDS), str::to_lowercase));
}

#[test]
fn wrapped_at_any_column() {
    let text: Vec<char> = step(RECORDS).replace('\n', "").chars().collect();
    for width in 13..=80 {
        assert_reads_clean(text.chunks(width).map(String::from_iter).collect::<Vec<_>>().join("\r\n"));
    }
}

#[test]
fn unicode_encodings_with_and_without_a_mark() {
    for text in [step(RECORDS), format!("\u{feff}{}", step(RECORDS))] {
        assert_reads_clean(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_reads_clean(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
        assert_reads_clean(text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect::<Vec<_>>());
        assert_reads_clean(text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect::<Vec<_>>());
        assert_reads_clean(text);
    }
}

#[test]
fn padding_after_the_end_and_several_data_sections() {
    assert_reads_clean(step(RECORDS) + "\0\0\x1a");
    assert_reads_clean(step(&RECORDS.replace("\n#20", "\nENDSEC;\nDATA('b',('IFC4'));\n#20")));
}

#[test]
fn schema_names() {
    for (schema, names) in [
        (Schema::Ifc2x3, ["IFC2X3", "IFC2X_FINAL", "IFC2X2_FINAL"]),
        (Schema::Ifc4, ["IFC4", "Ifc4_Add2", "IFC2X4_RC3"]),
        (Schema::Ifc4x3, ["IFC4X3", "IFC4X3_ADD2", "IFC4X1"]),
    ] {
        for name in names {
            assert_eq!(open(step("").replace("IFC4", name)).unwrap().schema(), schema, "{name}");
        }
    }
}

#[test]
fn ids_in_any_order_and_of_any_size() {
    let written = [u64::MAX, 7, 0, 1 << 32, 99_999_999, 3, 100_000_000];
    let file = open(step(&written.map(|id| format!("#{id}=IFCWALL(#{id});\n")).concat())).unwrap();
    assert_eq!(ids(&file, Kind::IfcWall), written);
    assert_eq!(ids(&file, Kind::IfcRoot), written);
    for id in written {
        assert_eq!(record(&file, id), format!("IfcWall(#{id})"));
    }
    assert!(file.entity(EntityId(4)).is_none() && file.entity(EntityId(1 << 33)).is_none());
}

#[test]
fn unknown_entities_keep_their_name() {
    let file = open(step("#1=AcmeWall_2('a',#2);#2=IFCWALLS();#3=(IFCA()IFCB());#4=IFCWALL();")).unwrap();
    assert_eq!((record(&file, 1), ids(&file, Kind::Unknown)), ("AcmeWall_2('a',#2)".into(), vec![1, 2, 3]));
    assert_eq!(file.entity_likely(EntityId(2), Kind::IfcWall).unwrap().kind(), Kind::Unknown);
}

#[test]
fn every_kind_is_found_by_name_and_as_a_subtype() {
    let kinds: Vec<Kind> = Kind::every().skip(1).collect();
    let records = kinds.iter().enumerate().map(|(id, kind)| format!("#{id}={}($);\n", kind.name().to_uppercase()));
    let file = open(step(&records.collect::<String>())).unwrap();
    for (id, &kind) in kinds.iter().enumerate() {
        for likely in [kind, Kind::IfcWall] {
            assert_eq!(file.entity_likely(EntityId(id as u64), likely).unwrap().kind(), kind);
        }
        let subtypes: Vec<Kind> = kinds.iter().copied().filter(|other| other.is_a(kind)).collect();
        assert_eq!(file.all(kind).iter().map(|entity| entity.kind()).collect::<Vec<_>>(), subtypes);
    }
}

#[test]
fn supertypes_come_from_every_schema() {
    assert!(Kind::IfcWall.is_a(Kind::IfcBuildingElement) && Kind::IfcWall.is_a(Kind::IfcBuiltElement));
    assert!(Kind::IfcOpeningStandardCase.is_a(Kind::IfcFeatureElementSubtraction));
    assert!(!Kind::IfcElement.is_a(Kind::IfcWall) && !Kind::IfcWallType.is_a(Kind::IfcProduct));
    assert!(!Kind::Unknown.is_a(Kind::IfcRoot) && !Kind::IfcRoot.is_a(Kind::Unknown));
}

#[test]
fn long_strings_and_comments_full_of_records_hide_them() {
    let decoys: String = (10..80_000).map(|id| format!("#{id}=IFCSLAB($);\n")).collect();
    for hidden in [format!("#2=IFCWALL($);/*{decoys}*/"), format!("#2=IFCWALL('{decoys}');")] {
        let file = open(step(&format!("#1=IFCWALL($);\n{hidden}\n#3=IFCWALL($);"))).unwrap();
        assert_eq!((ids(&file, Kind::IfcElement), warnings(&file)), (vec![1, 2, 3], vec![]));
        assert!(file.entity(EntityId(50_000)).is_none());
    }
}

#[test]
fn a_large_file_reads_the_same_from_a_path_and_a_stream() {
    let text =
        step(&(1..200_000).rev().map(|id| format!("#{id}=IFCDOOR('{id}',$,$,$,$,$,$,$);\n")).collect::<String>());
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("many-doors.ifc");
    std::fs::write(&path, &text).unwrap();
    for file in [File::open(&path, &Limits::default()), File::from_reader(text.as_bytes(), &Limits::default())] {
        let file = file.unwrap();
        assert!(ids(&file, Kind::IfcDoor).into_iter().eq((1..200_000).rev()));
        assert_eq!(record(&file, 123_456), "IfcDoor('123456',$,$,$,$,$,$,$)");
    }
}
