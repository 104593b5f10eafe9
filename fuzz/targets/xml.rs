//! Reads any bytes that start as XML. What they are converted to must be sound STEP.

#![no_main]

use libfuzzer_sys::Corpus;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus {
    if !bytes.starts_with(b"<") || bytes.contains(&0) {
        return Corpus::Reject;
    }
    match jamb_fuzz::open(bytes) {
        Ok(file) => {
            assert!(file.warnings().iter().all(|warning| warning.code != "malformed-record"), "{:?}", file.warnings());
            jamb_fuzz::decode_everything(&file);
        }
        Err(jamb_parse::Error::Truncated(cause)) => assert!(cause.contains("XML"), "{cause}"),
        Err(_) => {}
    }
    Corpus::Keep
});
