//! An element's start tag, without namespaces and with the attributes that give structure set apart.

use std::borrow::Cow;

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use quick_xml::events::attributes::AttrError;

#[derive(Default)]
pub(super) struct Tag<'a> {
    pub name: &'a str,
    pub id: Option<Cow<'a, str>>,
    /// The id of the entity that this element stands for.
    pub reference: Option<Cow<'a, str>>,
    /// The `xsi:type`.
    pub type_name: Option<Cow<'a, str>>,
    pub nil: bool,
    /// The element's place in its list, by row and column if that is a list of lists.
    pub place: Option<Place>,
    /// The length of the rows of a list of lists.
    pub width: Option<usize>,
    /// The other attributes, in which IFC4 puts an entity's simple values.
    pub values: Vec<(&'a str, Cow<'a, str>)>,
}

pub(super) type Place = (usize, Option<usize>);

impl<'a> Tag<'a> {
    pub(super) fn read(start: &'a BytesStart<'_>) -> Result<Self, AttrError> {
        let mut tag = Self { name: local(start.name().0), ..Self::default() };
        // The check for repeated attributes is left out, as nothing here depends on it.
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap_or(attribute.value);
            match local(attribute.key.0) {
                "id" => tag.id = Some(value),
                "ref" | "href" => tag.reference = Some(value),
                "type" => tag.type_name = Some(local(&value).to_owned().into()),
                "nil" => tag.nil = matches!(value.trim(), "true" | "1"),
                "pos" => tag.place = numbers(&value),
                "arraySize" => tag.width = numbers(&value).and_then(|(_, width)| width),
                _ if attribute.key.0.starts_with("xmlns") => {}
                name => tag.values.push((name, value)),
            }
        }
        Ok(tag)
    }
}

fn local(name: &str) -> &str {
    name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

fn numbers(text: &str) -> Option<Place> {
    let mut numbers = text.split([' ', ',']).filter_map(|number| number.parse().ok());
    Some((numbers.next()?, numbers.next()))
}
