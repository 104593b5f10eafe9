//! What the fuzz targets share.

pub mod mutate;

use jamb_parse::{Error, File, Kind, Limits, Value};

/// Opens a file within limits that keep each run short.
pub fn open(bytes: &[u8]) -> Result<File, Error> {
    File::from_bytes(bytes.to_vec(), &Limits { max_unzipped_bytes: 1 << 20, max_xml_depth: 500, ..Limits::default() })
}

/// Decodes the attributes of every entity in every way, and checks that the ways agree.
pub fn decode_everything(file: &File) {
    for kind in [Kind::Unknown, Kind::IfcRoot, Kind::IfcRepresentationItem] {
        for entity in file.all(kind) {
            let by_id = file.entity_likely(entity.id(), Kind::IfcWall).expect("a listed entity is found by its id");
            assert_eq!(by_id.type_name(), entity.type_name());
            entity.attributes().for_each(|value| decode(value, 4));
        }
    }
}

fn decode(value: Value<'_>, levels: u32) {
    std::hint::black_box((value.as_id(), value.as_i64(), value.as_bool(), value.as_string(), value.as_typed()));
    let (Some(items), 1..) = (value.as_list(), levels) else { return };
    if let Some(point) = value.as_point() {
        let mut numbers: Vec<f64> = items.clone().map(|item| item.as_f64().expect("a point holds numbers")).collect();
        numbers.resize(3, 0.0);
        assert!(numbers.iter().zip(point).all(|(a, b)| a.to_bits() == b.to_bits()));
    }
    items.for_each(|item| decode(item, levels - 1));
}
