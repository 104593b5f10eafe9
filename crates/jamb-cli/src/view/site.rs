//! Everything that is served. It is all in memory, so no request can reach a file.

use jamb_export::batch::Sections;

const SCRIPT: &str = "text/javascript; charset=utf-8";
const JSON: &str = "application/json";

macro_rules! page_file {
    ($name:literal) => {
        include_bytes!(concat!("../../viewer/", $name))
    };
}

/// The path, the media type and the content of each of the page's files.
const PAGE: &[(&str, &str, &[u8])] = &[
    ("/", "text/html; charset=utf-8", page_file!("index.html")),
    ("/icon.svg", "image/svg+xml", page_file!("icon.svg")),
    ("/style.css", "text/css; charset=utf-8", page_file!("style.css")),
    ("/building.js", SCRIPT, page_file!("building.js")),
    ("/editor.js", SCRIPT, page_file!("editor.js")),
    ("/findings.js", SCRIPT, page_file!("findings.js")),
    ("/geometry.js", SCRIPT, page_file!("geometry.js")),
    ("/main.js", SCRIPT, page_file!("main.js")),
    ("/panel.js", SCRIPT, page_file!("panel.js")),
    ("/pointer.js", SCRIPT, page_file!("pointer.js")),
    ("/inspection.js", SCRIPT, page_file!("inspection.js")),
    ("/source.js", SCRIPT, page_file!("source-native.js")),
    ("/stage.js", SCRIPT, page_file!("stage.js")),
    ("/vendor/three.js", SCRIPT, page_file!("vendor/three.js")),
    ("/vendor/LICENSE", "text/plain; charset=utf-8", page_file!("vendor/LICENSE")),
];

/// The page, and one model's results as `viewer/source-native.js` asks for them.
pub struct Site {
    pub about: String,
    pub check: String,
    pub geometry: Sections,
}

impl Site {
    /// The media type and the content at `path`.
    pub fn get(&self, path: &str) -> Option<(&'static str, &[u8])> {
        match path.strip_prefix("/model/") {
            Some("about") => Some((JSON, self.about.as_bytes())),
            Some("check") => Some((JSON, self.check.as_bytes())),
            Some(wanted) => {
                let (_, content) = self.geometry.named().into_iter().find(|&(name, _)| name == wanted)?;
                Some(("application/octet-stream", content))
            }
            None => PAGE.iter().find(|file| file.0 == path).map(|&(_, media_type, content)| (media_type, content)),
        }
    }
}
