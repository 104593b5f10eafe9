//! Small models whose right answers are known, written in a wall's frame: X along it, Y through it, Z up.

mod findings;
mod verdicts;

use std::fmt::Write;

use glam::{DAffine3, DQuat, DVec3};

use crate::{Check, CheckOptions, Model};

type Corners = [[f64; 3]; 2];

const WALL: Corners = [[0.0, 0.0, 0.0], [6.0, 0.3, 3.0]];
const OPENING: Corners = [[1.0, 0.0, 1.0], [2.0, 0.3, 2.2]];
/// 5 mm smaller than the opening all round.
const FRAME: Corners = [[1.005, 0.1, 1.005], [1.995, 0.2, 2.195]];

fn shifted(corners: Corners, by: [f64; 3]) -> Corners {
    corners.map(|corner| (DVec3::from(corner) + DVec3::from(by)).into())
}

/// An IFC4 file being written. Every element has the same placement.
struct Draft {
    records: String,
    count: u64,
    placement: u64,
}

impl Draft {
    fn posed(pose: &DAffine3) -> Self {
        let mut draft = Self { records: String::new(), count: 0, placement: 0 };
        let unit = draft.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
        let units = draft.add(&format!("IFCUNITASSIGNMENT((#{unit}))"));
        draft.rooted("IFCPROJECT", &format!("$,$,$,$,#{units}"));
        let axes = draft.axes(pose.translation, pose.matrix3.z_axis, pose.matrix3.x_axis);
        draft.placement = draft.add(&format!("IFCLOCALPLACEMENT($,#{axes})"));
        draft
    }

    /// A draft with [`WALL`], and that wall.
    fn with_wall() -> (Self, u64) {
        let mut draft = Self::posed(&DAffine3::IDENTITY);
        let wall = draft.boxes("IFCWALL", &[WALL]);
        (draft, wall)
    }

    fn add(&mut self, record: &str) -> u64 {
        self.count += 1;
        writeln!(self.records, "#{}={record};", self.count).unwrap();
        self.count
    }

    /// `rest` holds the attributes after the description.
    fn rooted(&mut self, class: &str, rest: &str) -> u64 {
        self.add(&format!("{class}('{:022}',$,'Name',$,{rest})", self.count))
    }

    fn triple(&mut self, class: &str, DVec3 { x, y, z }: DVec3) -> u64 {
        self.add(&format!("{class}(({x:.15},{y:.15},{z:.15}))"))
    }

    fn axes(&mut self, origin: DVec3, z: DVec3, x: DVec3) -> u64 {
        let origin = self.triple("IFCCARTESIANPOINT", origin);
        let [z, x] = [z, x].map(|axis| self.triple("IFCDIRECTION", axis));
        self.add(&format!("IFCAXIS2PLACEMENT3D(#{origin},#{z},#{x})"))
    }

    fn extrusion(&mut self, profile: &str, origin: DVec3, axis: DVec3, length: f64) -> u64 {
        let (profile, axes) = (self.add(profile), self.axes(origin, axis, DVec3::X));
        let up = self.triple("IFCDIRECTION", DVec3::Z);
        self.add(&format!("IFCEXTRUDEDAREASOLID(#{profile},#{axes},#{up},{length:.9})"))
    }

    fn cuboid(&mut self, corners: Corners) -> u64 {
        let [min, max] = corners.map(DVec3::from);
        let profile = format!("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{:.9},{:.9})", max.x - min.x, max.y - min.y);
        self.extrusion(&profile, min.midpoint(max).with_z(min.z), DVec3::Z, max.z - min.z)
    }

    /// A round bar along Y.
    fn cylinder(&mut self, start: [f64; 3], radius: f64, length: f64) -> u64 {
        self.extrusion(&format!("IFCCIRCLEPROFILEDEF(.AREA.,$,$,{radius:.9})"), start.into(), DVec3::Y, length)
    }

    /// An open surface of the triangles, numbered from 1, over `points`.
    fn surface(&mut self, points: &[[f64; 3]], triangles: &str) -> u64 {
        let points: Vec<String> = points.iter().map(|[x, y, z]| format!("({x:.9},{y:.9},{z:.9})")).collect();
        let list = self.add(&format!("IFCCARTESIANPOINTLIST3D(({}))", points.join(",")));
        self.add(&format!("IFCTRIANGULATEDFACESET(#{list},$,.F.,({triangles}),$)"))
    }

    /// `rest` holds the attributes after the tag.
    fn element(&mut self, class: &str, identifier: &str, items: &[u64], rest: &str) -> u64 {
        let mut shape = "$".to_owned();
        if !items.is_empty() {
            let body = self.add(&format!("IFCSHAPEREPRESENTATION($,'{identifier}','SweptSolid',({}))", list(items)));
            shape = format!("#{}", self.add(&format!("IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))")));
        }
        self.rooted(class, &format!("$,#{},{shape},$,{rest}", self.placement))
    }

    fn boxes(&mut self, class: &str, boxes: &[Corners]) -> u64 {
        let items: Vec<u64> = boxes.iter().map(|&corners| self.cuboid(corners)).collect();
        self.element(class, "Body", &items, "$")
    }

    fn void(&mut self, host: u64, opening: u64) -> u64 {
        self.rooted("IFCRELVOIDSELEMENT", &format!("#{host},#{opening}"));
        opening
    }

    fn fill(&mut self, opening: u64, filling: u64) -> u64 {
        self.rooted("IFCRELFILLSELEMENT", &format!("#{opening},#{filling}"));
        filling
    }

    fn aggregate(&mut self, whole: u64, parts: &[u64]) {
        self.rooted("IFCRELAGGREGATES", &format!("#{whole},({})", list(parts)));
    }

    fn opening(&mut self, host: u64, boxes: &[Corners]) -> u64 {
        let opening = self.boxes("IFCOPENINGELEMENT", boxes);
        self.void(host, opening)
    }

    fn window(&mut self, opening: u64, boxes: &[Corners]) -> u64 {
        let window = self.boxes("IFCWINDOW", boxes);
        self.fill(opening, window)
    }

    fn model(&self) -> Model {
        let header = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;";
        Model::from_bytes(format!("{header}\n{}ENDSEC;\nEND-ISO-10303-21;\n", self.records)).unwrap()
    }

    fn check(&self) -> Check {
        self.model().check(&CheckOptions::default()).unwrap()
    }
}

fn list(ids: &[u64]) -> String {
    ids.iter().map(|id| format!("#{id}")).collect::<Vec<_>>().join(",")
}

/// Upright, turned and far from the origin, and leaning.
fn poses() -> [DAffine3; 3] {
    let turned = DAffine3::from_rotation_translation(DQuat::from_rotation_z(2.4), DVec3::new(4e5, 5.7e6, 30.0));
    [DAffine3::IDENTITY, turned, DAffine3::from_quat(DQuat::from_rotation_z(-0.7) * DQuat::from_rotation_x(0.5))]
}

#[track_caller]
fn assert_near(found: Option<f64>, expected: f64) {
    assert!(found.is_some_and(|found| (found - expected).abs() <= 1e-4), "{found:?} instead of {expected}");
}
