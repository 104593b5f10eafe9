//! The report as a BCF 2.1 archive, with one topic for each failure.

use std::collections::HashSet;
use std::fmt::Write as _;
use std::io::{self, Write};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use glam::{DMat4, DVec3};
use jamb::{Check, Fit, Verdict};
use uuid::Uuid;

use super::Report;
use super::markup::Escaped;
use super::snapshot::{self, Camera, FIELD_OF_VIEW};
use super::words::{fault, full_title, millimetres, remedy, title};

/// The namespace of topic ids. Changing it would make every topic a new one in users' issue trackers.
const NAMESPACE: Uuid = Uuid::from_u128(0x6a61_6d62_7c1e_4f0b_9d52_c3a8_41e7_05b6);

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// The end of the year 9999, the last date that BCF can state.
const LAST_DATE: Duration = Duration::from_secs(253_402_300_799);

impl Report {
    /// Writes a BCF 2.1 archive whose topics are dated `created`.
    ///
    /// A topic's id depends only on the GlobalIds of the project, the filling and the opening, so it is the same in
    /// every run and every export. Topics have a camera and a snapshot if the check was made with
    /// [`illustrations`](jamb::CheckOptions::illustrations).
    pub fn write_bcf(&self, out: &mut dyn Write, created: SystemTime) -> io::Result<()> {
        let date = humantime::format_rfc3339_seconds(created.clamp(UNIX_EPOCH, UNIX_EPOCH + LAST_DATE)).to_string();
        let mut archive = rawzip::ZipArchiveWriter::new(out);
        let mut store = |path: &str, bytes: &[u8]| {
            let (mut entry, config) = archive.new_file(path).start().map_err(io::Error::other)?;
            let mut writer = config.wrap(&mut entry);
            writer.write_all(bytes)?;
            let (_, descriptor) = writer.finish().map_err(io::Error::other)?;
            entry.finish(descriptor).map(drop).map_err(io::Error::other)
        };
        let version = r#"<Version VersionId="2.1"><DetailedVersion>2.1</DetailedVersion></Version>"#;
        store("bcf.version", format!("{DECLARATION}\n{version}\n").as_bytes())?;
        let mut taken = HashSet::new();
        for (name, check) in self.checks() {
            for fit in check.failures() {
                let id = topic_id(check, fit, &mut taken);
                let topic = Topic { id, view: Uuid::new_v5(&id, b"viewpoint"), model: name, check, fit };
                let camera = fit.illustration.as_deref().map(|picture| (Camera::on(picture), picture));
                store(&format!("{id}/markup.bcf"), topic.markup(&date).as_bytes())?;
                store(
                    &format!("{id}/viewpoint.bcfv"),
                    topic.viewpoint(camera.as_ref().map(|(camera, _)| camera)).as_bytes(),
                )?;
                if let Some((camera, picture)) = camera {
                    store(&format!("{id}/snapshot.png"), &snapshot::png(&camera, fit.verdict, picture)?)?;
                }
            }
        }
        archive.finish().map(drop).map_err(io::Error::other)
    }
}

/// Where GlobalIds repeat, as in two revisions of a model, a later topic gets an id derived from the earlier one's.
fn topic_id(check: &Check, fit: &Fit, taken: &mut HashSet<Uuid>) -> Uuid {
    let name = [check.project.as_deref().unwrap_or_default(), &fit.filling.global_id, &fit.opening.global_id].join("/");
    let mut id = Uuid::new_v5(&NAMESPACE, name.as_bytes());
    while !taken.insert(id) {
        id = Uuid::new_v5(&id, &fit.filling.id.to_be_bytes());
    }
    id
}

/// The attribute `name` with a GlobalId as its value; nothing if the GlobalId would make the archive invalid.
fn global_id(name: &str, value: &str) -> Option<String> {
    let is_valid = value.len() == 22 && value.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
    is_valid.then(|| format!(r#" {name}="{value}""#))
}

struct Topic<'a> {
    id: Uuid,
    view: Uuid,
    model: &'a str,
    check: &'a Check,
    fit: &'a Fit,
}

impl Topic<'_> {
    fn markup(&self, date: &str) -> String {
        let Self { id, view, fit, .. } = self;
        let project =
            self.check.project.as_deref().and_then(|value| global_id("IfcProject", value)).unwrap_or_default();
        let file = Escaped(self.model.rsplit(['/', '\\']).next().unwrap_or_default());
        let kind = if fit.verdict == Verdict::Clash { "Clash" } else { "Issue" };
        let (headline, description) = (format!("{} {}", title(&fit.filling), fault(fit)), self.description());
        let (headline, description, label) = (Escaped(&headline), Escaped(&description), fit.verdict.as_str());
        let snapshot = if fit.illustration.is_some() { "<Snapshot>snapshot.png</Snapshot>" } else { "" };
        format!(
            r#"{DECLARATION}
<Markup>
  <Header><File{project} isExternal="true"><Filename>{file}</Filename></File></Header>
  <Topic Guid="{id}" TopicType="{kind}" TopicStatus="Open">
    <Title>{headline}</Title>
    <Labels>{label}</Labels>
    <CreationDate>{date}</CreationDate>
    <CreationAuthor>jamb</CreationAuthor>
    <Description>{description}</Description>
  </Topic>
  <Viewpoints Guid="{view}"><Viewpoint>viewpoint.bcfv</Viewpoint>{snapshot}</Viewpoints>
</Markup>
"#
        )
    }

    fn description(&self) -> String {
        let fit = self.fit;
        let mut lines = vec![format!("{} {}.", full_title(&fit.filling), fault(fit))];
        lines.extend(remedy(fit));
        lines.extend(fit.storey.iter().map(|storey| format!("Storey: {storey}")));
        lines.extend(fit.host.iter().map(|host| format!("Host: {}", full_title(host))));
        let lengths = [fit.opening_width, fit.opening_height, fit.depth, fit.overhang, Some(self.check.tolerance)];
        let [width, height, depth, overhang, tolerance] = lengths.map(|length| millimetres(length.unwrap_or_default()));
        lines.push(format!("Opening: {}, {width} x {height} mm", full_title(&fit.opening)));
        lines.push(format!("Depth {depth} mm, overhang {overhang} mm, tolerance {tolerance} mm"));
        lines.extend(fit.gaps.map(|gaps| {
            let [left, right, head, sill] = [gaps.left, gaps.right, gaps.head, gaps.sill].map(millimetres);
            format!("Gaps: left {left} mm, right {right} mm, head {head} mm, sill {sill} mm")
        }));
        lines.join("\n")
    }

    fn viewpoint(&self, camera: Option<&Camera>) -> String {
        let fit = self.fit;
        let mut xml =
            format!("{DECLARATION}\n<VisualizationInfo Guid=\"{}\">\n  <Components>\n    <Selection>\n", self.view);
        for element in [&fit.filling].into_iter().chain(&fit.host).chain([&fit.opening]) {
            let guid = global_id("IfcGuid", &element.global_id).unwrap_or_default();
            _ = writeln!(xml, "      <Component{guid}/>");
        }
        xml.push_str("    </Selection>\n    <Visibility DefaultVisibility=\"true\"/>\n  </Components>\n");
        if let (Some(camera), Some(frame)) = (camera, fit.illustration.as_ref().and_then(|picture| picture.frame)) {
            let frame = DMat4::from_cols_array(&frame);
            xml.push_str("  <PerspectiveCamera>\n");
            for (tag, DVec3 { x, y, z }) in [
                ("CameraViewPoint", frame.transform_point3(camera.position)),
                ("CameraDirection", frame.transform_vector3(camera.direction)),
                ("CameraUpVector", frame.transform_vector3(camera.up)),
            ] {
                _ = writeln!(xml, "    <{tag}><X>{x:.6}</X><Y>{y:.6}</Y><Z>{z:.6}</Z></{tag}>");
            }
            _ = writeln!(xml, "    <FieldOfView>{FIELD_OF_VIEW}</FieldOfView>\n  </PerspectiveCamera>");
        }
        xml + "</VisualizationInfo>\n"
    }
}
