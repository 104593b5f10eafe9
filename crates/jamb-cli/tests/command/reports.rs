//! What `jamb cut` says: the report, the warnings and the exit status.

use crate::harness::*;

#[test]
fn the_report_gives_volumes_and_a_status_for_each_opening() {
    let folder = Folder::new();
    folder.jamb("cut wall.ifc -o wall.glb --report wall.json", 0);
    let report = folder.json("wall.json");
    let host = &report["hosts"][0];
    assert_eq!((&report["version"], &report["summary"]["hosts_closed"]), (&1.into(), &1.into()));
    assert_near(host["gross_volume"].as_f64().unwrap(), 2.4);
    assert_near(host["net_volume"].as_f64().unwrap(), 2.2);
    assert_eq!((&host["openings"][0]["id"], &host["openings"][0]["status"]), (&35.into(), &"through".into()));

    folder.jamb("cut wall.ifc missing.ifc --report wall.csv", 2);
    let table = folder.text("wall.csv");
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.iter().map(Vec::len).collect::<Vec<_>>(), [16; 3]);
    let cell = |name| rows[1][rows[0].iter().position(|column| *column == name).unwrap()];
    assert_near(cell("net_volume_m3").parse().unwrap(), 2.2);
    assert_eq!((cell("opening_status"), rows[2][0]), ("through", "missing.ifc"));
}

#[test]
fn the_sample_building_is_cut_without_a_warning() {
    let run = Folder::new().jamb("cut sample.ifc --all -o sample.glb", 0);
    assert_mentions(run.text(), &["14 hosts (14 closed)", "2 recessed"]);
    assert_eq!(run.stderr, "");
}

#[test]
fn a_failed_host_is_written_uncut_and_named_with_its_cause() {
    let folder = Folder::new();
    folder.write("broken.ifc", broken_wall());
    let run = folder.jamb("cut broken.ifc -o out.obj --report out.json", 1);
    assert_mentions(
        &run.stderr,
        &["broken.ifc", "IfcWall #23", "000000000000000000Wall", "#999", "dangling-reference"],
    );
    assert_eq!(folder.text("out.obj").matches("\nf ").count(), 12);
    let host = &folder.json("out.json")["hosts"][0];
    assert!(host["status"] == "failed" && host["openings"][0]["status"] == "failed");
    let quiet = folder.jamb("cut broken.ifc -o out.obj -q", 1);
    assert_eq!((quiet.text(), &quiet.stderr), ("", &run.stderr));
}

#[test]
fn repeated_faults_are_counted_unless_all_are_asked_for() {
    let folder = Folder::new();
    let wall = |id: u32| format!("#{id}=IFCWALL('{id:022}',$,$,$,$,#11,#9999,$,$);");
    folder.write("many.ifc", wall_with("#44=", &((100..200).map(wall).collect::<String>() + "#44=")));
    let run = folder.jamb("cut many.ifc --all -o out.glb --report out.json", 1);
    assert_eq!(run.stderr.lines().count(), 11);
    assert_mentions(&run.stderr, &["90 more [dangling-reference]"]);
    assert_eq!(folder.json("out.json")["others"].as_array().unwrap().len(), 100);
    assert_eq!(folder.jamb("cut many.ifc --all -o out.glb --verbose", 1).stderr.lines().count(), 100);
}

#[test]
fn precision_flags_reach_the_cut() {
    let folder = Folder::new();
    folder.write("short.ifc", wall_with("#31,1.,0.2,1.", "#31,1.,0.1995,1."));
    assert_mentions(folder.jamb("cut short.ifc -o out.glb", 0).text(), &["1 recessed"]);
    assert_mentions(folder.jamb("cut short.ifc -o out.glb --snap 1mm", 0).text(), &["1 through"]);
    assert_mentions(&folder.jamb("cut sample.ifc -o out.glb --work-budget 1", 1).stderr, &["over-budget"]);
    let size = |flags| folder.jamb(&format!("cut sample.ifc -o - --format stl {flags}"), 0).stdout.len();
    assert!(size("--chord-error 0.1mm") > size("") && size("") > size("--chord-error 5cm --circle-segments 8"));
}
