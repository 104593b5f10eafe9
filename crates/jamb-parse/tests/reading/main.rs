//! Reading files through the public interface.

mod bad_input;
mod syntax;
mod values;
#[cfg(feature = "xml")]
mod xml;
#[cfg(feature = "zip")]
mod zip;

use jamb_parse::{Error, File, Kind, Limits};

/// A STEP file around these records.
fn step(records: &str) -> String {
    format!("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n")
}

fn open(bytes: impl Into<Vec<u8>>) -> Result<File, Error> {
    File::from_bytes(bytes.into(), &Limits::default())
}

fn ids(file: &File, kind: Kind) -> Vec<u64> {
    file.all(kind).iter().map(|entity| entity.id().0).collect()
}

fn warnings(file: &File) -> Vec<(&'static str, Option<u64>)> {
    file.warnings().iter().map(|warning| (warning.code, warning.entity.map(|id| id.0))).collect()
}

/// A value decoded and spelled again, so that equal values read the same however they were written.
fn decoded(value: jamb_parse::Value<'_>) -> String {
    if let Some(items) = value.as_list() {
        format!("({})", items.map(decoded).collect::<Vec<_>>().join(","))
    } else if let Some((name, inner)) = value.as_typed() {
        format!("{}({})", name.to_uppercase(), decoded(inner))
    } else {
        None.or(value.is_null().then(|| "$".into()))
            .or(value.as_id().map(|id| id.to_string()))
            .or(value.as_f64().map(|number| number.to_string()))
            .or(value.as_enum().map(|item| format!(".{}.", item.to_uppercase())))
            .or(value.as_string().map(|text| format!("'{text}'")))
            .unwrap_or("?".into())
    }
}

/// One entity, decoded.
fn record(file: &File, id: u64) -> String {
    let entity = file.entity(jamb_parse::EntityId(id)).unwrap_or_else(|| panic!("no #{id}"));
    format!("{}({})", entity.type_name(), entity.attributes().map(decoded).collect::<Vec<_>>().join(","))
}
