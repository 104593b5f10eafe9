//! Converts ifcXML (ISO 10303-28) to STEP text, so that everything after it has one path.

mod builder;
mod items;
mod layout;
mod records;
mod tag;

use quick_xml::Reader;
use quick_xml::errors::{Error as XmlError, SyntaxError};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;

use crate::error::{Warnings, excerpt};
use crate::{Error, Limits, Schema, encoding, format};
use builder::Builder;
use tag::Tag;

pub(crate) fn to_step(bytes: &[u8], limits: &Limits, warnings: &mut Warnings) -> Result<Vec<u8>, Error> {
    let xml = encoding::utf8_or_latin(bytes);
    let (schema, declared_encoding) = read_prologue(&xml)?;
    if let (std::borrow::Cow::Owned(_), Some(name)) = (&xml, declared_encoding)
        && !["ISO-8859-1", "LATIN1", "WINDOWS-1252"].iter().any(|latin| name.eq_ignore_ascii_case(latin))
    {
        let message = || format!("the text, declared as {name:?}, is read as Latin-1, so names may be wrong");
        warnings.add("text-encoding", None, message);
    }
    let mut builder = Builder::new(&xml, schema, warnings);
    let mut reader = new_reader(&xml);
    let mut depth = 0;
    loop {
        match next_event(&mut reader, &xml)? {
            Event::Start(start) => {
                depth += 1;
                if depth > limits.max_xml_depth {
                    let limit = limits.max_xml_depth as u64;
                    return Err(Error::Limit { what: "the nesting of XML", limit, unit: "elements" });
                }
                builder.start(&Tag::read(&start).map_err(|cause| invalid(&xml, reader.buffer_position(), &cause))?);
            }
            Event::End(_) => {
                builder.end();
                format::check_text_size(builder.records.len_in_bytes())?;
                depth -= 1;
                if depth == 0 {
                    return Ok(builder.records.into_step(schema));
                }
            }
            Event::Text(text) => builder.text(&text.xml10_content()),
            Event::CData(text) => builder.text(&text.xml10_content()),
            // Entities that a DOCTYPE defines are never expanded.
            Event::GeneralRef(name) => match (name.resolve_char_ref(), resolve_xml_entity(&name)) {
                (Ok(Some(c)), _) => builder.text(c.encode_utf8(&mut [0; 4])),
                (_, Some(text)) => builder.text(text),
                _ => builder.text(&format!("&{};", &*name)),
            },
            _ => {}
        }
    }
}

fn new_reader(xml: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    reader
}

/// The next event of a document whose root is not yet closed.
fn next_event<'a>(reader: &mut Reader<&'a [u8]>, xml: &str) -> Result<Event<'a>, Error> {
    match reader.read_event() {
        Err(cause @ XmlError::Syntax(SyntaxError::InvalidBangMarkup)) => {
            Err(invalid(xml, reader.error_position(), &cause))
        }
        // Every other error of syntax is something that is still open at the end.
        Ok(Event::Eof) | Err(XmlError::Syntax(_)) => {
            Err(Error::Truncated("its XML ends before the last end tag".into()))
        }
        Err(cause) => Err(invalid(xml, reader.error_position(), &cause)),
        Ok(event) => Ok(event),
    }
}

fn invalid(xml: &str, offset: u64, cause: &dyn std::fmt::Display) -> Error {
    let before = &xml.as_bytes()[..xml.len().min(offset as usize)];
    Error::Xml { line: 1 + encoding::line_breaks(before), cause: excerpt(&cause.to_string()) }
}

/// Finds the schema in the namespaces and attributes of the elements that wrap the data, and the declared encoding.
fn read_prologue(xml: &str) -> Result<(Schema, Option<String>), Error> {
    let mut reader = new_reader(xml);
    let (mut usual, mut encoding, mut depth) = (None, None, 0);
    loop {
        let start = match next_event(&mut reader, xml)? {
            Event::Decl(declaration) => {
                encoding = declaration.encoding().and_then(Result::ok).map(|name| excerpt(&name));
                continue;
            }
            Event::Start(start) => start,
            Event::End(_) if depth == 1 => return Err(Error::NotIfc("it is XML that holds no IFC entity".into())),
            Event::End(_) => {
                depth -= 1;
                continue;
            }
            _ => continue,
        };
        depth += 1;
        let name = start.local_name().into_inner();
        let schema = match (usual, name.to_ascii_lowercase().as_str()) {
            (None, "ifcxml") => Schema::Ifc4,
            (None, "iso_10303_28" | "uos") => Schema::Ifc2x3,
            (None, _) => return Err(Error::NotIfc(format!("it is XML with the root {:?}", excerpt(name)))),
            (Some(schema), "uos") => schema,
            (Some(schema), lower) if lower.starts_with("ifc") => return Ok((schema, encoding)),
            (Some(_), _) => continue,
        };
        if let Some(named) = named_schema(start.attributes_raw()) {
            return Ok((named?, encoding));
        }
        usual = Some(schema);
    }
}

/// The most specific release in addresses such as `.../ifcXML/IFC2x3/FINAL` and `.../IFC/RELEASE/IFC4/3/ADD2`.
fn named_schema(attributes: &str) -> Option<Result<Schema, Error>> {
    let upper = attributes.to_ascii_uppercase();
    let mut releases = upper.match_indices("IFC").filter_map(|(at, _)| match upper.as_bytes()[at + 3..] {
        [major @ b'1'..=b'9', b'X' | b'_' | b'.' | b'/', minor @ b'1'..=b'9', ..] => Some((major, minor)),
        [major @ b'1'..=b'9', ..] => Some((major, b'0')),
        _ => None,
    });
    let first = releases.next()?;
    let identifier = match releases.filter(|release| release.0 == first.0).fold(first, Ord::max) {
        (b'4', b'0') => "IFC4".into(),
        (major, minor) => format!("IFC{}X{}", char::from(major), char::from(minor)),
    };
    Some(Schema::from_identifier(&identifier).ok_or(Error::UnsupportedSchema(identifier)))
}
