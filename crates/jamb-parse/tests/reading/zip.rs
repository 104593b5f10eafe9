//! Zip archives.

use std::io::Write;

use jamb_parse::{Error, File, Limits};
use rawzip::{CompressionMethod, ZipArchiveWriter};

use crate::{open, record, step};

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for (name, text) in files {
        let (mut entry, config) =
            archive.new_file(*name).compression_method(CompressionMethod::DEFLATE).start().unwrap();
        let mut writer = config.wrap(flate2::write::DeflateEncoder::new(&mut entry, flate2::Compression::fast()));
        writer.write_all(text.as_bytes()).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

/// An archive whose directory has `value` at this offset of its entry.
fn misstated(offset: usize, value: u32) -> Vec<u8> {
    let mut bytes = zipped(&[("a.ifc", &step("#1=IFCWALL(1);"))]);
    let entry = bytes.windows(4).rposition(|signature| signature == b"PK\x01\x02").unwrap();
    bytes[entry + offset..][..4].copy_from_slice(&value.to_le_bytes());
    bytes
}

const METHOD: usize = 10;
const CHECKSUM: usize = 16;
const UNZIPPED_SIZE: usize = 24;

#[test]
fn the_model_is_found_among_other_files_by_name_or_content() {
    let model = step("#1=IFCWALL(1);");
    for name in ["folder/Model.IFC", "model.txt"] {
        let archive = zipped(&[("readme.txt", "Hello"), ("__MACOSX/folder/._Model.ifc", "\0\x05"), (name, &model)]);
        assert_eq!(record(&open(archive).unwrap(), 1), "IfcWall(1)");
    }
}

#[test]
fn no_model_or_several_is_refused() {
    let model = step("");
    assert!(open(zipped(&[("readme.txt", "Hello")])).unwrap_err().to_string().contains("no IFC model"));
    assert!(open(zipped(&[("a.ifc", &model), ("b.ifc", &model)])).unwrap_err().to_string().contains("\"b.ifc\""));
}

#[test]
fn a_bomb_is_refused_before_it_is_unzipped() {
    assert!(matches!(open(misstated(UNZIPPED_SIZE, 3 << 30)), Err(Error::Limit { unit: "bytes", .. })));
    assert!(matches!(open(misstated(UNZIPPED_SIZE, 1 << 30)), Err(Error::Limit { limit: 500, .. })));
    let limits = Limits { max_unzipped_bytes: 1000, ..Limits::default() };
    let archive = zipped(&[("a.ifc", &step(&" ".repeat(1000)))]);
    assert!(matches!(File::from_bytes(archive, &limits), Err(Error::Limit { limit: 1000, .. })));
}

#[test]
fn damage_is_noticed() {
    for archive in [misstated(UNZIPPED_SIZE, 20), misstated(CHECKSUM, 0), misstated(METHOD, 14)] {
        assert!(matches!(open(archive), Err(Error::Zip(_))));
    }
    assert!(matches!(open(&zipped(&[("a.ifc", &step(""))])[..60]), Err(Error::Truncated(_))));
}
