//! Takes the one model out of a zip archive, within the limits.

use std::io::{self, Read};

use flate2::bufread::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};

use crate::error::excerpt;
use crate::step::header;
use crate::{Error, Limits, encoding};

type Archive<'a> = ZipSliceArchive<&'a [u8]>;

pub(crate) fn model(bytes: &[u8], limits: &Limits) -> Result<Vec<u8>, Error> {
    let archive = ZipArchive::from_slice(bytes)
        .map_err(|_| Error::Truncated("it is a zip archive without the directory that should end it".into()))?;
    let entry = find_model(&archive)?;
    let size = entry.uncompressed_size_hint();
    if size > limits.max_unzipped_bytes {
        return Err(Error::Limit { what: "the unzipped size", limit: limits.max_unzipped_bytes, unit: "bytes" });
    }
    const HARMLESS: u64 = 64 << 20;
    if size > HARMLESS.max(limits.max_zip_ratio.saturating_mul(bytes.len() as u64)) {
        let limit = limits.max_zip_ratio;
        return Err(Error::Limit { what: "the unzipped size", limit, unit: "times the archive's size" });
    }
    let mut model = Vec::new();
    model.try_reserve_exact(size.try_into().unwrap_or(usize::MAX)).map_err(io::Error::from)?;
    // The directory may understate the size. Reading one byte more than it states shows that, and no more is read.
    let unzipped = contents(&archive, &entry)?.take(size.saturating_add(1)).read_to_end(&mut model).map_err(damaged)?;
    let mut checksum = flate2::Crc::new();
    checksum.update(&model);
    if unzipped as u64 != size || checksum.sum() != entry.crc32() {
        return Err(damaged("the model does not have the size and checksum that the directory states"));
    }
    Ok(model)
}

/// The one file that is named as a model or, if there is none, that starts as a model.
fn find_model<'a>(archive: &'a Archive<'_>) -> Result<ZipFileHeaderRecord<'a>, Error> {
    const MOST_EXAMINED: usize = 16;
    let (mut models, mut others) = (Vec::new(), Vec::new());
    for entry in archive.entries() {
        let entry = entry.map_err(damaged)?;
        let path = entry.file_path().as_bytes().to_ascii_lowercase();
        // macOS stores a file's metadata beside it as `._name`.
        let is_hidden = path.rsplit(|byte| b"/\\".contains(byte)).next().is_some_and(|name| name.starts_with(b"._"));
        let found = if path.ends_with(b".ifc") || path.ends_with(b".ifcxml") { &mut models } else { &mut others };
        if !entry.is_dir() && !is_hidden && found.len() < MOST_EXAMINED {
            found.push(entry);
        }
    }
    if models.is_empty() {
        models.extend(others.into_iter().filter(|entry| starts_as_model(archive, entry)));
    }
    let name = |entry: &ZipFileHeaderRecord<'_>| excerpt(&encoding::utf8_or_latin(entry.file_path().as_bytes()));
    if let [first, second, ..] = &models[..] {
        let (first, second) = (name(first), name(second));
        return Err(Error::Zip(format!("it holds several models, such as {first:?} and {second:?}; unpack it first")));
    }
    models.pop().ok_or_else(|| Error::Zip("it holds no IFC model".into()))
}

fn starts_as_model(archive: &Archive<'_>, entry: &ZipFileHeaderRecord<'_>) -> bool {
    const SAMPLE: u64 = 4 << 10;
    let mut start = Vec::new();
    let is_read = contents(archive, entry).is_ok_and(|reader| reader.take(SAMPLE).read_to_end(&mut start).is_ok());
    let start = encoding::from_wide(&start).unwrap_or(start);
    let holds = |root: &[u8]| start.windows(root.len()).any(|window| window == root);
    is_read && (header::is_step(encoding::skip_marks(&start)) || holds(b"ifcXML") || holds(b"iso_10303_28"))
}

fn contents<'a>(archive: &'a Archive<'_>, entry: &ZipFileHeaderRecord<'_>) -> Result<Box<dyn Read + 'a>, Error> {
    if entry.flags().is_encrypted() {
        return Err(Error::Zip("the model is encrypted".into()));
    }
    let stored = archive.get_entry(entry.wayfinder()).map_err(damaged)?.data();
    match entry.compression_method() {
        CompressionMethod::STORE => Ok(Box::new(stored)),
        CompressionMethod::DEFLATE => Ok(Box::new(DeflateDecoder::new(stored))),
        other => Err(Error::Zip(format!("it uses compression method {other}; only deflate and store are supported"))),
    }
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::Zip(format!("it is damaged: {}", excerpt(&cause.to_string())))
}
