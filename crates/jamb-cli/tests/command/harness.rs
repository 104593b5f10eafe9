//! A scratch folder to run the command in, and models to put there.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A wall of 4 × 0.2 × 3 m with a window of 1 × 1 m, turned so that it runs along Y from (10, 20, 0).
pub const WALL: &str = "ISO-10303-21;
HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;
DATA;
#1=IFCPROJECT('0000000000000000000001',$,$,$,$,$,$,(#4),#3);
#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#3=IFCUNITASSIGNMENT((#2));
#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#6,$);
#5=IFCCARTESIANPOINT((0.,0.,0.));
#6=IFCAXIS2PLACEMENT3D(#5,$,$);
#7=IFCCARTESIANPOINT((10.,20.,0.));
#8=IFCDIRECTION((0.,1.,0.));
#9=IFCDIRECTION((0.,0.,1.));
#10=IFCAXIS2PLACEMENT3D(#7,#9,#8);
#11=IFCLOCALPLACEMENT($,#10);
#20=IFCBLOCK(#6,4.,0.2,3.);
#21=IFCSHAPEREPRESENTATION(#4,'Body','CSG',(#20));
#22=IFCPRODUCTDEFINITIONSHAPE($,$,(#21));
#23=IFCWALL('000000000000000000Wall',$,'Wall',$,$,#11,#22,$,$);
#24=IFCCOLOURRGB($,1.,0.5,0.);
#25=IFCSURFACESTYLESHADING(#24,0.);
#26=IFCSURFACESTYLE($,.BOTH.,(#25));
#27=IFCSTYLEDITEM(#20,(#26),$);
#30=IFCCARTESIANPOINT((1.,0.,1.));
#31=IFCAXIS2PLACEMENT3D(#30,$,$);
#32=IFCBLOCK(#31,1.,0.2,1.);
#33=IFCSHAPEREPRESENTATION(#4,'Body','CSG',(#32));
#34=IFCPRODUCTDEFINITIONSHAPE($,$,(#33));
#35=IFCOPENINGELEMENT('000000000000000Opening',$,$,$,$,#11,#34,$,$);
#36=IFCRELVOIDSELEMENT('0000000000000000000036',$,$,$,#23,#35);
#40=IFCBLOCK(#31,1.,0.1,1.);
#41=IFCSHAPEREPRESENTATION(#4,'Body','CSG',(#40));
#42=IFCPRODUCTDEFINITIONSHAPE($,$,(#41));
#43=IFCWINDOW('0000000000000000Window',$,'Window',$,$,#11,#42,$,$,$,$,$,$);
#44=IFCRELFILLSELEMENT('0000000000000000000044',$,$,$,#35,#43);
ENDSEC;
END-ISO-10303-21;
";

pub const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../test-models/sample-building.ifc");

/// [`WALL`] with one passage replaced.
#[track_caller]
pub fn wall_with(old: &str, new: &str) -> String {
    assert!(WALL.contains(old));
    WALL.replace(old, new)
}

/// [`WALL`], whose opening refers to a solid #999 that is missing.
pub fn broken_wall() -> String {
    wall_with("(#32)", "(#999)")
}

/// It starts with `wall.ifc` and `sample.ifc`.
pub struct Folder(TempDir);

pub struct Run {
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.stdout).unwrap()
    }
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("wall.ifc", WALL);
        fs::copy(SAMPLE, folder.path("sample.ifc")).unwrap();
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    #[track_caller]
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    #[track_caller]
    pub fn json(&self, name: &str) -> Value {
        serde_json::from_slice(&self.read(name)).unwrap()
    }

    /// The sorted names in the folder `name`.
    pub fn names(&self, name: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(name)).unwrap();
        let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jamb"));
        command.current_dir(self.0.path()).args(arguments.split_whitespace()).stdin(Stdio::null());
        command
    }

    /// Runs `jamb arguments`, which must end with `status`.
    #[track_caller]
    pub fn jamb(&self, arguments: &str, status: i32) -> Run {
        finish(&mut self.command(arguments), status)
    }
}

#[track_caller]
pub fn finish(command: &mut Command, status: i32) -> Run {
    let output = command.output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{command:?}\n{stderr}");
    Run { stdout: output.stdout, stderr }
}

#[track_caller]
pub fn assert_mentions(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is missing from:\n{text}");
    }
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-4, "{found} is not {expected}");
}
