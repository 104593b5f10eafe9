//! Unusable input and calls: exit status 2, a message with the cause, and no harm to any file.

use crate::harness::*;

#[test]
fn an_unusable_model_is_named_with_the_cause_and_leaves_the_old_output() {
    let folder = Folder::new();
    folder.write("a.ifc", "");
    folder.write("b.ifc", &WALL[..WALL.len() / 2]);
    folder.write("c.ifc", "%PDF-1.7");
    folder.write("out.glb", "old");
    let before = folder.names("");
    for (model, cause) in [("a.ifc", "empty"), ("b.ifc", "truncated"), ("c.ifc", "not an IFC"), ("d.ifc", "not exist")]
    {
        for call in ["cut -o out.glb --report out.json", "check -o out.html", "check --json"] {
            let run = folder.jamb(&format!("{call} {model}"), 2);
            assert_mentions(&run.stderr, &[model, cause]);
            assert_eq!(run.text(), "");
        }
    }
    assert_eq!((folder.names(""), folder.text("out.glb")), (before, "old".to_owned()));
}

#[test]
fn an_unusable_call_says_what_to_change_and_writes_nothing() {
    let folder = Folder::new();
    folder.write("none/notes.txt", "");
    let before = folder.names("");
    let calls = [
        ("cut wall.ifc", "--output"),
        ("cut wall.ifc -o out.fbx", "glb, obj, stl"),
        ("cut wall.ifc -o -", "--format"),
        ("cut wall.ifc -o out.obj --format glb", "disagrees"),
        ("cut wall.ifc -o out.obj --report ./out.obj", "the same file"),
        ("cut wall.ifc sample.ifc -o out.glb", "-o names a folder"),
        ("cut none -o out", "holds no"),
        ("cut wall.ifc -o out.glb --threads 0", "--threads"),
        ("cut wall.ifc -o out.glb --with doors", "fillings"),
        ("cut wall.ifc -o out.glb --snap 1m", "1 mm"),
        ("cut wall.ifc -o out.glb --max-file-size 1kB", "limit"),
        ("cut wall.ifc -o wall.ifc/out.glb", "cannot write"),
        ("check wall.ifc --tolerance 2", "2mm"),
        ("check wall.ifc --tolerance 2m", "tolerance"),
        ("check wall.ifc --ignore nothing", "opening-unfilled"),
        ("check wall.ifc -o out.pdf", "html"),
        ("check wall.ifc --json -o - --format csv", "only one"),
    ];
    for (call, advice) in calls {
        assert_mentions(&folder.jamb(call, 2).stderr, &[advice]);
    }
    assert_eq!(folder.names(""), before);
}

#[test]
fn a_model_is_never_overwritten() {
    let folder = Folder::new();
    folder.write("model.obj", WALL);
    std::fs::hard_link(folder.path("wall.ifc"), folder.path("link.json")).unwrap();
    let calls = [
        "cut model.obj -o ./model.obj",
        "cut wall.ifc model.obj -o . --format obj",
        "cut wall.ifc --report wall.ifc",
        "cut sample.ifc --report wall.ifc",
        "check wall.ifc -o link.json",
    ];
    for call in calls {
        assert_mentions(&folder.jamb(call, 2).stderr, &["will not be overwritten"]);
        assert!(folder.text("model.obj") == WALL && folder.text("wall.ifc") == WALL);
    }
}

#[cfg(unix)]
#[test]
fn replacing_an_output_keeps_its_link_and_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new();
    folder.write("store/out.glb", "old");
    std::fs::set_permissions(folder.path("store/out.glb"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("store/out.glb", folder.path("out.glb")).unwrap();
    folder.jamb("cut wall.ifc -o out.glb", 0);
    assert!(folder.path("out.glb").is_symlink() && folder.read("store/out.glb").starts_with(b"glTF"));
    assert_eq!(folder.path("out.glb").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(folder.names("store"), ["out.glb"]);
}
