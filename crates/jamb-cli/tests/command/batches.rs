//! `jamb cut` on several models.

use crate::harness::*;

#[test]
fn a_folder_is_mirrored_and_a_bad_file_stops_nothing() {
    let folder = Folder::new();
    for name in ["in/a.ifc", "in/a.IFCZIP", "in/wing/b.ifc", "in/.hidden.ifc", "in/notes.txt"] {
        folder.write(name, WALL);
    }
    folder.write("in/bad.ifc", "not a model");
    folder.write("in/broken.ifc", broken_wall());
    let run = folder.jamb("cut in -o out --format obj --report all.json", 2);
    assert_eq!(folder.names("out"), ["a-2.obj", "a.obj", "broken.obj", "wing"]);
    assert_eq!(folder.text("out/wing/b.obj"), folder.text("out/a.obj"));
    assert_mentions(&run.stderr, &["bad.ifc"]);
    assert!(run.text().ends_with("5 models (3 fine, 1 with failed elements, 1 unusable)\n"), "{}", run.text());
    let report = folder.json("all.json");
    let has_error: Vec<bool> =
        report["models"].as_array().unwrap().iter().map(|model| model["error"].is_string()).collect();
    assert_eq!(has_error, [false, false, true, false, false]);
}

#[test]
fn files_of_one_name_do_not_collide_and_a_file_named_twice_is_cut_once() {
    let folder = Folder::new();
    folder.write("other/wall.ifc", broken_wall());
    folder.jamb("cut wall.ifc other/wall.ifc ./wall.ifc -o out", 1);
    assert_eq!(folder.names("out"), ["wall-2.glb", "wall.glb"]);
    assert_ne!(folder.read("out/wall.glb"), folder.read("out/wall-2.glb"));
}

#[test]
fn one_model_may_go_into_a_folder() {
    let folder = Folder::new();
    folder.jamb("cut wall.ifc -o out/", 0);
    folder.jamb("cut wall.ifc -o out --format stl", 0);
    assert_eq!(folder.names("out"), ["wall.glb", "wall.stl"]);
}

#[test]
fn an_output_that_cannot_be_written_spares_the_other_models() {
    let folder = Folder::new();
    folder.write("out/wall.glb/in-the-way", "");
    let run = folder.jamb("cut wall.ifc sample.ifc -o out --report all.json", 2);
    assert_mentions(&run.stderr, &["cannot write", "wall.glb"]);
    assert!(folder.read("out/sample.glb").starts_with(b"glTF"));
    assert!(folder.json("all.json")["models"][0]["error"].is_string());
}
