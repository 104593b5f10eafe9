//! Reads any bytes as a file, and again as the records of one, with the fast scan and with the careful one.

#![no_main]

use jamb_fuzz::{decode_everything, open};
use jamb_parse::{File, Kind};

/// Text that is no record makes the reader give up its fast scan. The comment keeps `records` from being unwrapped.
fn with_header(first: &str, records: &[u8]) -> Option<File> {
    let header = format!("ISO-10303-21;FILE_SCHEMA(('IFC4'));DATA;{first};/*{:8192}*/", "");
    open(&[header.as_bytes(), records, b"\nENDSEC;END-ISO-10303-21;"].concat()).ok()
}

/// The entities, and the warnings after the first `skipped`.
fn summary(file: &File, skipped: usize) -> impl PartialEq + std::fmt::Debug + use<> {
    let entities = [Kind::Unknown, Kind::IfcRoot, Kind::IfcRepresentationItem].map(|kind| file.all(kind));
    let entities: Vec<_> = entities.iter().flatten().map(|entity| (entity.id(), entity.kind())).collect();
    (entities, file.warnings().iter().skip(skipped).take(100).cloned().collect::<Vec<_>>())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(file) = open(bytes) {
        decode_everything(&file);
    }
    let (fast, careful) = (with_header(" ", bytes), with_header("?", bytes));
    fast.iter().for_each(decode_everything);
    // The standard leaves it open where a string ends that holds `\S\''`.
    if !bytes.windows(5).any(|window| window == br"\S\''") {
        assert_eq!(fast.map(|file| summary(&file, 0)), careful.map(|file| summary(&file, 1)));
    }
});
