//! `jamb check`: its flags, its outputs and its exit status.

use crate::harness::*;

#[test]
fn the_misfits_of_the_sample_building_are_found_and_no_others() {
    let folder = Folder::new();
    let report = folder.jamb("check sample.ifc --json", 1).json();
    let failing = report["fillings"].as_array().unwrap().iter().filter(|fit| fit["passes"] != true);
    let mut failing: Vec<_> =
        failing.map(|fit| [&fit["filling"]["name"], &fit["verdict"]].map(|text| text.as_str().unwrap())).collect();
    failing.sort();
    assert_eq!(
        failing,
        [["Bathroom door", "clash"], ["Bathroom window, north", "outside"], ["Kitchen window", "clash"]]
    );
    assert_mentions(
        folder.jamb("check sample.ifc", 1).text(),
        &["Kitchen window", "Ground floor", "opening-stops-short"],
    );
    assert!(
        !folder
            .jamb("check sample.ifc --ignore opening-stops-short,opening-unfilled", 1)
            .text()
            .contains("stops-short")
    );
}

#[test]
fn tolerance_and_strictness_decide_the_exit_status() {
    let folder = Folder::new();
    folder.jamb("check wall.ifc --strict", 0);
    folder.write("wide.ifc", wall_with("#31,1.,0.1,1.", "#31,1.005,0.1,1."));
    assert_near(folder.jamb("check wide.ifc --json", 1).json()["fillings"][0]["depth"].as_f64().unwrap(), 0.005);
    folder.jamb("check wide.ifc --tolerance 6mm", 0);
    folder.write("deep.ifc", wall_with("#31,1.,0.1,1.", "#31,1.,0.3,1."));
    assert_eq!(folder.jamb("check deep.ifc --quiet", 0).text(), "");
    folder.jamb("check deep.ifc --strict", 1);
}

#[test]
fn one_run_writes_several_reports_beside_its_summary() {
    let folder = Folder::new();
    let run = folder.jamb("check sample.ifc -o r.json -o r.csv -o r.html -o r.bcf -o r.txt", 1);
    assert_eq!(run.text(), folder.text("r.txt"));
    assert_eq!(folder.json("r.json"), folder.jamb("check sample.ifc --json", 1).json());
    assert_mentions(&folder.text("r.html"), &["Kitchen window", "<svg"]);
    assert_eq!(folder.text("r.csv"), folder.jamb("check sample.ifc -o - --format csv", 1).text());
    folder.jamb("check sample.ifc -o again.bcf", 1);
    assert!(folder.read("r.bcf").starts_with(b"PK") && folder.read("r.bcf") == folder.read("again.bcf"));
}

#[test]
fn a_batch_carries_on_and_reports_in_one_file_or_in_one_for_each_model() {
    let folder = Folder::new();
    let run = folder.jamb("check wall.ifc missing.ifc sample.ifc -o all.html -o each/", 2);
    assert_mentions(&run.stderr, &["missing.ifc"]);
    assert_mentions(&folder.text("all.html"), &["wall.ifc", "missing.ifc", "Kitchen window"]);
    assert_eq!(folder.names("each"), ["sample.html", "wall.html"]);
    folder.jamb("check wall.ifc sample.ifc", 1);
}
