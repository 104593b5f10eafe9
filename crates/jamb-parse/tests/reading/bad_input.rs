//! Files that are refused, and faults that spare the rest of a file.

use std::io::Read;

use jamb_parse::{Error, File, Kind, Limits};

use crate::{ids, open, record, step, warnings};

#[test]
fn unusable_files_are_told_apart() {
    let limits = Limits::default();
    assert!(matches!(File::open("no-such-model.ifc".as_ref(), &limits), Err(Error::Missing)));
    assert!(File::open(".".as_ref(), &limits).is_err());
    for empty in ["", " \r\n", "\u{feff}"] {
        assert!(matches!(open(empty), Err(Error::Empty)));
    }
    for other in [b"solid cube".as_slice(), b"%PDF-1.7", b"\x1f\x8b\x08", b"\0\0\0\0", b"ISO-10303-21;DATA;"] {
        assert!(matches!(open(other), Err(Error::NotIfc(_))), "{other:?}");
    }
    for schema in ["AUTOMOTIVE_DESIGN", "IFC20_LONGFORM", "IFC5"] {
        assert!(
            matches!(open(step("").replace("IFC4", schema)), Err(Error::UnsupportedSchema(name)) if name == schema)
        );
    }
}

#[test]
fn a_file_cut_anywhere_before_the_end_of_its_data_is_truncated() {
    let text = step("#1=IFCWALL('a;b',/* c; */(1.,2.));\n#2=IFCSLAB($);");
    let complete = text.rfind("ENDSEC;").unwrap() + "ENDSEC;".len();
    for len in 1..complete {
        assert!(matches!(open(&text[..len]), Err(Error::Truncated(_))), "{}", &text[..len]);
    }
    assert_eq!(warnings(&open(&text[..complete]).unwrap()), [("missing-end", None)]);
    let message = open(&text[..text.find("SLAB").unwrap()]).unwrap_err().to_string();
    assert!(message.contains("#2") && message.contains("line 7"), "{message}");
}

#[test]
fn an_endless_stream_stops_at_the_limit() {
    let limits = Limits { max_file_bytes: 1000, ..Limits::default() };
    let text = step("");
    assert!(matches!(
        File::from_reader(text.as_bytes().chain(std::io::repeat(b' ')), &limits),
        Err(Error::Limit { .. })
    ));
    assert!(matches!(File::from_bytes(vec![b' '; 1001], &limits), Err(Error::Limit { limit: 1000, .. })));
}

/// A file with a fault amid enough sound records for the vector scan to meet it.
fn amid_sound_records(faulty: &str) -> File {
    let sound = |ids: std::ops::Range<u32>| ids.map(|id| format!("#{id}=IFCBEAM('a',$);\n")).collect::<String>();
    let file = open(step(&format!("{}{faulty}\n{}", sound(100..150), sound(150..200)))).unwrap();
    assert!(ids(&file, Kind::IfcBeam).into_iter().eq(100..200));
    file
}

#[test]
fn the_first_of_two_records_with_one_id_is_used() {
    for id in [5, 1 << 40] {
        let file = amid_sound_records(&format!("#{id}=IFCWALL(1);\n#{id}=IFCSLAB(2);"));
        assert_eq!((record(&file, id), ids(&file, Kind::IfcSlab)), ("IfcWall(1)".into(), vec![]));
        assert_eq!(warnings(&file), [("duplicate-id", Some(id))]);
    }
}

#[test]
fn a_malformed_record_does_not_swallow_the_next() {
    for (faulty, named) in [
        ("#1=IFCWALL($)", Some(1)),
        ("#1=IFCWALL('unclosed,$);", Some(1)),
        ("#1 IFCWALL($);", None),
        ("1=IFCWALL($);", None),
        ("#1:=IFCWALL($);", None),
        ("#99999999999999999999=IFCWALL($);", None),
        ("stray words", None),
    ] {
        let file = amid_sound_records(&format!("{faulty}\n#2=IFCSLAB($);"));
        assert_eq!(
            (ids(&file, Kind::IfcSlab), warnings(&file)),
            (vec![2], vec![("malformed-record", named)]),
            "{faulty}"
        );
        assert!(file.warnings()[0].message.contains("line 56"));
    }
}

#[test]
fn a_second_model_after_the_end_is_reported() {
    let file = open(step("#1=IFCWALL($);") + &step("#2=IFCWALL($);")).unwrap();
    assert_eq!((ids(&file, Kind::IfcWall), warnings(&file)), (vec![1], vec![("trailing-data", None)]));
}

#[test]
fn warnings_are_bounded() {
    let file = open(step(&"#1=IFCWALL($);".repeat(5001))).unwrap();
    assert_eq!(file.warnings().len(), 1001);
    assert!(file.warnings()[1000].message.starts_with("4000 more"));
}
