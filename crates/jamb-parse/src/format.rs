//! Tells a file's format from its content, and unwraps it down to STEP text.

use crate::error::Warnings;
use crate::source::Bytes;
use crate::step::header;
use crate::{Error, Limits, encoding};

/// Unzips, recodes and converts as needed. Plain STEP is passed through without a copy.
pub(crate) fn to_step(mut bytes: Bytes, limits: &Limits, warnings: &mut Warnings) -> Result<Bytes, Error> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") || bytes.starts_with(b"PK\x07\x08") {
        bytes = Bytes::Owned(unzip(&bytes, limits)?);
    }
    if let Some(recoded) = encoding::from_wide(&bytes) {
        bytes = Bytes::Owned(recoded);
    }
    let text = encoding::skip_marks(&bytes).trim_ascii_start();
    if text.starts_with(b"<") {
        bytes = Bytes::Owned(convert_xml(text, limits, warnings)?);
    } else if !header::is_step(text) {
        return Err(unrecognised(text));
    } else if header::wraps_within_tokens(text) {
        bytes = Bytes::Owned(text.iter().copied().filter(|byte| !b"\r\n".contains(byte)).collect());
    }
    check_text_size(bytes.len())?;
    Ok(bytes)
}

pub(crate) fn check_text_size(len: usize) -> Result<(), Error> {
    let limit = Limits::MAX_TEXT_BYTES;
    if len as u64 > limit { Err(Error::Limit { what: "the model's text", limit, unit: "bytes" }) } else { Ok(()) }
}

/// Says what a file that is neither STEP nor XML seems to be.
fn unrecognised(text: &[u8]) -> Error {
    let cause = match text {
        [] => return Error::Empty,
        [0x1F, 0x8B, ..] => "it is compressed with gzip; decompress it first",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "it is an application's own file, such as a Revit project; export it as IFC",
        _ if text.starts_with(b"%PDF") => "it is a PDF document",
        _ if text.starts_with(b"version https://git-lfs") => "it is a Git LFS pointer; run `git lfs pull`",
        _ => "it is not STEP (which starts with ISO-10303-21), ifcXML or a zip archive",
    };
    Error::NotIfc(cause.into())
}

#[cfg(feature = "zip")]
use crate::zip::model as unzip;

#[cfg(not(feature = "zip"))]
fn unzip(_: &[u8], _: &Limits) -> Result<Vec<u8>, Error> {
    Err(Error::UnsupportedFormat("zip archives"))
}

#[cfg(feature = "xml")]
use crate::xml::to_step as convert_xml;

#[cfg(not(feature = "xml"))]
fn convert_xml(_: &[u8], _: &Limits, _: &mut Warnings) -> Result<Vec<u8>, Error> {
    Err(Error::UnsupportedFormat("ifcXML"))
}
