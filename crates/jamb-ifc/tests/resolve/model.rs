//! Models in a shorthand for STEP: `{FOO(..)}` is a reference to an `IFCFOO`, `<1,2>` to a point and `[0,1]` to a
//! direction. Equal entities are written once, so faces share their edges and points.

use std::collections::HashMap;

use jamb_ifc::{Body, Building, Diagnostic};
use jamb_kernel::glam::DVec3;
use jamb_kernel::{Bounds, Fineness, Repair, Settings, Solid, Tolerance};
use jamb_parse::{EntityId, File};

pub const PRODUCT: EntityId = EntityId(1);
pub const METRE: &str = "{SIUNIT(*,.LENGTHUNIT.,$,.METRE.)}";
pub const RADIAN: &str = "{SIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)}";
pub const ORIGIN: &str = "{AXIS2PLACEMENT3D(<0,0,0>,$,$)}";
pub const UNIT_CIRCLE: &str = "{CIRCLE({AXIS2PLACEMENT2D(<0,0>,$)},1)}";
/// What dividing curves may cost, as a share, at the fineness used here.
pub const CURVED: f64 = 4e-3;
pub const EXACT: f64 = 1e-9;

pub fn expand(text: &str) -> String {
    let (mut ids, mut hoisted) = (HashMap::new(), String::new());
    let mut open = vec![String::new()];
    for character in text.chars() {
        let entity = match character {
            '{' | '<' | '[' => {
                open.push(String::new());
                continue;
            }
            '}' => format!("IFC{}", open.pop().unwrap()),
            '>' => format!("IFCCARTESIANPOINT(({}))", open.pop().unwrap()),
            ']' => format!("IFCDIRECTION(({}))", open.pop().unwrap()),
            _ => {
                open.last_mut().unwrap().push(character);
                continue;
            }
        };
        let next = 1_000_000 + ids.len();
        let id = ids.entry(entity).or_insert_with_key(|entity| {
            hoisted += &format!("#{next}={entity};\n");
            next
        });
        *open.last_mut().unwrap() += &format!("#{id}");
    }
    hoisted + &open[0]
}

pub fn model_in(units: &str, records: &str) -> Building {
    let data = expand(&format!("#999999=IFCPROJECT('project',$,$,$,$,$,$,$,{{UNITASSIGNMENT(({units}))}});{records}"));
    let text = format!("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n{data}\nENDSEC;END-ISO-10303-21;");
    let file = File::from_bytes(text.into_bytes(), &Default::default()).unwrap();
    Building::new(file, Fineness { chord_error: 2e-3, circle_segments: 96 }, Tolerance::default())
}

pub fn model(records: &str) -> Building {
    model_in(&format!("{METRE},{RADIAN}"), records)
}

pub fn representation(identifier: &str, kind: &str, items: &str) -> String {
    format!("{{SHAPEREPRESENTATION($,{identifier},{kind},({items}))}}")
}

/// Product 1, with these representations.
pub fn wall_with(representations: &str) -> String {
    format!("#1=IFCWALL('wall',$,$,$,$,$,{{PRODUCTDEFINITIONSHAPE($,$,({representations}))}},$,$);")
}

/// Product 1, with a body of these items.
pub fn wall(items: &str) -> String {
    wall_with(&representation("'Body'", "$", items))
}

pub fn body(records: &str) -> Body {
    model(records).body(PRODUCT).unwrap().unwrap()
}

pub fn at(point: &str) -> String {
    format!("{{AXIS2PLACEMENT3D(<{point}>,$,$)}}")
}

pub fn block(corner: &str, size: &str) -> String {
    format!("{{BLOCK({},{size})}}", at(corner))
}

pub fn extruded(profile: &str) -> String {
    format!("{{EXTRUDEDAREASOLID({profile},$,[0,0,1],1)}}")
}

/// The region within `curve`, one unit high.
pub fn drawn(curve: &str) -> String {
    extruded(&format!("{{ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})}}"))
}

pub fn mapped(items: &str, origin: &str, operator: &str) -> String {
    format!("{{MAPPEDITEM({{REPRESENTATIONMAP({origin},{})}},{operator})}}", representation("'Body'", "$", items))
}

/// The solids of a body, which must be closed, and must not have needed turning or patching.
#[track_caller]
pub fn solids(body: &Body) -> Vec<Solid> {
    let evaluate = |item: &jamb_ifc::Item| jamb_kernel::evaluate(&item.shape, &item.transform, &Settings::default());
    let evaluated: Vec<_> = body.items.iter().map(evaluate).collect::<Result<_, _>>().unwrap();
    for item in &evaluated {
        assert!(item.solid.is_closed());
        assert!(item.repairs.iter().all(|repair| *repair == Repair::ProfileUntangled), "{:?}", item.repairs);
    }
    evaluated.into_iter().map(|item| item.solid).collect()
}

#[track_caller]
pub fn assert_body_volume(body: &Body, expected: f64, share: f64) {
    let volume: f64 = solids(body).iter().map(Solid::volume).sum();
    assert!((volume / expected - 1.0).abs() <= share, "{volume} is not {expected}");
}

#[track_caller]
pub fn assert_volume(items: &str, expected: f64, share: f64) {
    let body = body(&wall(items));
    assert_eq!((&body.errors[..], &body.notes[..]), (&[][..], &[][..]));
    assert_body_volume(&body, expected, share);
}

#[track_caller]
pub fn assert_near(found: DVec3, expected: [f64; 3]) {
    assert!(found.distance(expected.into()) < 1e-7, "{found} is not {expected:?}");
}

#[track_caller]
pub fn assert_bounds(items: &str, min: [f64; 3], max: [f64; 3]) {
    let bounds = Bounds::of(solids(&body(&wall(items))).iter().flat_map(|solid| solid.vertices().to_vec()));
    assert_near(bounds.min, min);
    assert_near(bounds.max, max);
}

pub fn codes(diagnostics: &[Diagnostic]) -> Vec<&'static str> {
    diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}
