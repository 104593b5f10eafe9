//! Reads the mesh formats back, and measures what they hold.

use std::collections::BTreeMap;
use std::fs::File;
use std::process::Stdio;

use glam::{DQuat, DVec3};
use serde_json::{Value, json};

use crate::harness::*;

type Triangles = Vec<[DVec3; 3]>;

fn volume(triangles: &Triangles) -> f64 {
    triangles.iter().map(|&[a, b, c]| (a - triangles[0][0]).dot((b - a).cross(c - a)) / 6.0).sum()
}

fn bounds(triangles: &Triangles) -> [DVec3; 2] {
    [DVec3::min, DVec3::max].map(|pick| triangles.concat().into_iter().reduce(pick).unwrap())
}

#[track_caller]
fn assert_bounds(triangles: &Triangles, expected: [impl Into<DVec3>; 2]) {
    let ([low, high], [expected_low, expected_high]) = (bounds(triangles), expected.map(Into::into));
    assert!(low.abs_diff_eq(expected_low, 1e-5) && high.abs_diff_eq(expected_high, 1e-5), "from {low} to {high}");
}

fn read_obj(text: &str) -> BTreeMap<String, Triangles> {
    let (mut objects, mut name, mut vertices) = (BTreeMap::<_, Triangles>::new(), "", Vec::new());
    for line in text.lines() {
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["o", ..] => name = &line[2..],
            ["v", x, y, z] => vertices.push(DVec3::from([x, y, z].map(|word| word.parse().unwrap()))),
            ["f", a, b, c] => {
                let triangle = [a, b, c].map(|word| vertices[word.parse::<usize>().unwrap() - 1]);
                objects.entry(name.to_owned()).or_default().push(triangle);
            }
            ["#", ..] => {}
            _ => panic!("unexpected line {line:?}"),
        }
    }
    objects
}

fn word(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap())
}

fn vector(bytes: &[u8], at: usize) -> DVec3 {
    [0, 4, 8].map(|offset| f64::from(f32::from_bits(word(bytes, at + offset)))).into()
}

fn read_stl(bytes: &[u8]) -> Triangles {
    assert_eq!(bytes.len(), 84 + 50 * word(bytes, 80) as usize);
    bytes[84..].chunks(50).map(|record| [12, 24, 36].map(|at| vector(record, at))).collect()
}

struct Glb {
    json: Value,
    binary: Vec<u8>,
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

impl Glb {
    fn read(bytes: &[u8]) -> Self {
        assert_eq!((&bytes[..4], word(bytes, 8) as usize), (&b"glTF"[..], bytes.len()));
        let (json, rest) = bytes[20..].split_at(word(bytes, 12) as usize);
        Self { json: serde_json::from_slice(json).unwrap(), binary: rest.get(8..).unwrap_or_default().to_vec() }
    }

    /// The accessor with this index, and its data.
    fn accessor(&self, index: &Value) -> (&Value, &[u8]) {
        let accessor = &self.json["accessors"][number(index)];
        let view = &self.json["bufferViews"][number(&accessor["bufferView"])];
        (accessor, &self.binary[view.get("byteOffset").map_or(0, number) + number(&accessor["byteOffset"])..])
    }

    /// The triangles of a node and its children in the scene. Their normals must agree with their winding.
    fn triangles(&self, node: &Value) -> Triangles {
        let node = &self.json["nodes"][number(node)];
        if let Some(children) = node["children"].as_array() {
            return children.iter().flat_map(|child| self.triangles(child)).collect();
        }
        let translation = DVec3::from_array(serde_json::from_value(node["translation"].clone()).unwrap());
        let rotation = serde_json::from_value(node["rotation"].clone()).map_or(DQuat::IDENTITY, DQuat::from_array);
        let mut triangles = Vec::new();
        for primitive in self.json["meshes"][number(&node["mesh"])]["primitives"].as_array().unwrap() {
            let [positions, normals] =
                ["POSITION", "NORMAL"].map(|name| self.accessor(&primitive["attributes"][name]).1);
            let (accessor, data) = self.accessor(&primitive["indices"]);
            let size = if accessor["componentType"] == 5123 { 2 } else { 4 };
            let read = |index: &[u8]| index.iter().rev().fold(0, |sum, &byte| sum << 8 | usize::from(byte));
            let indices: Vec<usize> = data.chunks(size).take(number(&accessor["count"])).map(read).collect();
            for corners in indices.as_chunks::<3>().0 {
                let [a, b, c] = corners.map(|index| vector(positions, 24 * index));
                let doubled_area = (b - a).cross(c - a);
                assert!(doubled_area.dot(vector(normals, 24 * corners[0])) > 0.99 * doubled_area.length() - 1e-6);
                triangles.push([a, b, c].map(|vertex| rotation * vertex + translation));
            }
        }
        triangles
    }

    fn elements(&self) -> BTreeMap<String, Triangles> {
        let name = |node| self.json["nodes"][number(node)]["name"].as_str().unwrap().to_owned();
        self.json["scenes"][0]["nodes"]
            .as_array()
            .unwrap()
            .iter()
            .map(|node| (name(node), self.triangles(node)))
            .collect()
    }
}

const WALL_ID: &str = "000000000000000000Wall";

#[test]
fn obj_has_world_coordinates_with_z_up_and_an_object_for_each_host() {
    let folder = Folder::new();
    let run = folder.jamb("cut wall.ifc -o wall.obj", 0);
    assert_eq!((run.text(), &*run.stderr), ("wall.ifc: 1 host (1 closed), 1 opening (1 through) -> wall.obj\n", ""));
    let objects = read_obj(&folder.text("wall.obj"));
    assert_eq!(objects.keys().collect::<Vec<_>>(), [WALL_ID]);
    assert_near(volume(&objects[WALL_ID]), 2.2);
    assert_bounds(&objects[WALL_ID], [[9.8, 20.0, 0.0], [10.0, 24.0, 3.0]]);
}

#[test]
fn glb_has_y_up_linear_colours_and_the_identity_of_each_element() {
    let folder = Folder::new();
    folder.jamb("cut wall.ifc -o WALL.GLB", 0);
    let glb = Glb::read(&folder.read("WALL.GLB"));
    assert_near(volume(&glb.elements()[WALL_ID]), 2.2);
    assert_bounds(&glb.elements()[WALL_ID], [[9.8, 0.0, -24.0], [10.0, 3.0, -20.0]]);
    let extras =
        json!({"id": 23, "global_id": WALL_ID, "type": "IfcWall", "role": "host", "status": "closed", "name": "Wall"});
    assert_eq!(glb.json["nodes"][0]["extras"], extras);
    assert_near(glb.json["materials"][0]["pbrMetallicRoughness"]["baseColorFactor"][1].as_f64().unwrap(), 0.21404);
}

#[test]
fn glb_obj_and_stl_hold_the_same_building_and_glb_shares_meshes() {
    let folder = Folder::new();
    let write = |format| folder.jamb(&format!("cut sample.ifc --all --with openings -o - --format {format}"), 0);
    let (glb, objects) = (Glb::read(&write("glb").stdout), read_obj(write("obj").text()));
    let elements = glb.elements();
    assert!(elements.keys().eq(objects.keys()));
    for (turned, object) in elements.values().zip(objects.values()) {
        let z_up = |vertex: DVec3| DVec3::new(vertex.x, -vertex.z, vertex.y);
        assert_bounds(&turned.iter().map(|triangle| triangle.map(z_up)).collect(), bounds(object));
        assert_near(volume(turned), volume(object));
    }
    assert_near(volume(&read_stl(&write("stl").stdout)) / objects.values().map(volume).sum::<f64>(), 1.0);
    assert!(glb.json["meshes"].as_array().unwrap().len() + 10 < elements.len());
}

#[test]
fn glb_indexes_a_mesh_of_more_than_65535_vertices() {
    let folder = Folder::new();
    let rod = "IFCRIGHTCIRCULARCYLINDER(#6,1.,1.);";
    let rods = (50..53).map(|id| format!("#{id}={rod}")).collect::<String>();
    folder.write("rods.ifc", wall_with("(#40));", &format!("(#50,#51,#52));{rods}")));
    let run = folder.jamb("cut rods.ifc --with fillings --circle-segments 4096 -o - --format glb", 0);
    let glb = Glb::read(&run.stdout);
    assert!(glb.json["accessors"].as_array().unwrap().iter().any(|accessor| accessor["componentType"] == 5125));
    assert_near(volume(&glb.elements()["0000000000000000Window"]), 3.0 * std::f64::consts::PI);
}

#[test]
fn with_adds_only_what_it_names() {
    let folder = Folder::new();
    let names = |flags| read_obj(folder.jamb(&format!("cut wall.ifc -o - --format obj {flags}"), 0).text()).into_keys();
    assert!(names("--with fillings").eq([WALL_ID, "0000000000000000Window"]));
    assert!(names("--all").eq([WALL_ID, "0000000000000000Window"]));
    assert!(names("--with openings").eq([WALL_ID, "000000000000000Opening"]));
    assert_eq!(names("--with fillings,openings").len(), 3);
}

#[test]
fn a_georeferenced_wall_keeps_its_precision_in_every_format() {
    let folder = Folder::new();
    folder.write("far.ifc", wall_with("(10.,20.,0.)", "(600010.123456,5400020.654321,0.)"));
    let write = |format| folder.jamb(&format!("cut far.ifc -o - --format {format}"), 0);
    let (x, y) = (600_010.123456, 5_400_020.654321);
    assert_bounds(&read_obj(write("obj").text())[WALL_ID], [[x - 0.2, y, 0.0], [x, y + 4.0, 3.0]]);
    assert_bounds(&Glb::read(&write("glb").stdout).elements()[WALL_ID], [[x - 0.2, 0.0, -y - 4.0], [x, 3.0, -y]]);
    let stl = write("stl");
    assert_mentions(&stl.stderr, &["origin is at (600000, 5400000, 0)"]);
    assert_bounds(&read_stl(&stl.stdout), [[9.923456, 20.654321, 0.0], [10.123456, 24.654321, 3.0]]);
}

#[test]
fn a_model_without_openings_gives_valid_empty_files_and_a_hint() {
    let folder = Folder::new();
    folder.write("solid.ifc", wall_with("#36=IFCRELVOIDSELEMENT", "#36=IFCRELCONNECTSELEMENTS"));
    let write = |format| folder.jamb(&format!("cut solid.ifc -o - --format {format}"), 0);
    let glb = Glb::read(&write("glb").stdout);
    assert_eq!((&glb.json["scenes"], &glb.json["buffers"], glb.binary.len()), (&json!([{}]), &Value::Null, 0));
    assert!(read_stl(&write("stl").stdout).is_empty());
    assert_mentions(&write("obj").stderr, &["no element has an opening", "--all"]);
}

#[test]
fn every_output_is_the_same_bytes_at_any_thread_count() {
    let folder = Folder::new();
    let mut calls = vec![
        ("cut --all -o - --format glb", 0),
        ("cut --all -o - --format obj", 0),
        ("cut --all -o - --format stl", 0),
        ("cut --report -", 0),
        ("check --json", 1),
    ];
    calls.extend(cfg!(feature = "step").then_some(("cut -o - --format step", 0)));
    for (call, status) in calls {
        let [one, two, seven] =
            [1, 2, 7].map(|threads| folder.jamb(&format!("{call} sample.ifc --threads {threads}"), status).stdout);
        assert!(one.len() > 1000 && one == two && one == seven, "{call}");
    }
}

#[test]
fn standard_input_gives_the_same_as_a_file() {
    let folder = Folder::new();
    let piped = finish(folder.command("cut - -o - --format glb").stdin(File::open(SAMPLE).unwrap()), 0);
    assert!(piped.stdout == folder.jamb("cut sample.ifc -o - --format glb", 0).stdout);
    assert_mentions(&piped.stderr, &["standard input: "]);
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let folder = Folder::new();
    for (call, status) in
        [("cut sample.ifc -q -o - --format obj", 0), ("cut wall.ifc -o a.glb", 0), ("check sample.ifc", 1)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(finish(folder.command(call).stdout(Stdio::from(writer)), status).stderr, "");
    }
}

#[test]
fn text_from_the_model_stays_text() {
    let folder = Folder::new();
    let hostile = broken_wall().replace(WALL_ID, r#"a b\X\0Av 1 1 1#"\\"#).replace("'Wall'", r"'=1\X\1B[2J'");
    folder.write("odd.ifc", hostile);
    let run = folder.jamb("cut odd.ifc -o odd.obj --report odd.csv", 1);
    assert!(!run.stderr.contains('\u{1b}') && run.stderr.lines().all(|line| line.starts_with("error: odd.ifc: ")));
    assert!(read_obj(&folder.text("odd.obj")).into_keys().eq(["a b_v 1 1 1#\"_"]));
    assert_mentions(&folder.text("odd.csv"), &[",'=1 [2J,"]);
    folder.jamb("cut odd.ifc -o odd.glb", 1);
    assert!(Glb::read(&folder.read("odd.glb")).elements().into_keys().eq(["a b\nv 1 1 1#\"\\"]));
}

#[cfg(feature = "step")]
#[test]
fn step_has_true_faces_and_the_report_says_so() {
    let folder = Folder::new();
    let report = folder.jamb("cut wall.ifc -o wall.stp --report -", 0).json();
    assert_eq!(report["hosts"][0]["brep"]["face_count"], 10);
    assert_eq!(folder.text("wall.stp").matches("ADVANCED_FACE(").count(), 10);
    assert_mentions(folder.jamb("cut sample.ifc -o exact.step", 0).text(), &["with exact curved faces"]);
    folder.jamb("cut sample.ifc -o faceted.step --faceted", 0);
    let is_round = |name| folder.text(name).contains("CYLINDRICAL_SURFACE(");
    assert!(is_round("exact.step") && !is_round("faceted.step"));
}
