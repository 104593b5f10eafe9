//! Writes small IFC models. Every element is placed in the world's frame unless a test says otherwise.

use std::cell::RefCell;
use std::fmt::{self, Display};

use jamb::{CutOptions, Element, Model};

pub type Point = [f64; 3];

/// The wall that most tests cut: 4 m along X, 0.2 m thick along Y and 3 m high.
pub const WALL: [Point; 2] = [[0.0; 3], [4.0, 0.2, 3.0]];
pub const WALL_VOLUME: f64 = 2.4;
pub const WALL_AREA: f64 = 26.8;
/// A square metre, flush with both faces of the wall.
pub const WINDOW: [Point; 2] = [[1.0, 0.0, 1.0], [2.0, 0.2, 2.0]];
/// The wall less the window.
pub const VOIDED_VOLUME: f64 = 2.2;
pub const VOIDED_AREA: f64 = 25.6;

/// The sides of a box, anticlockwise from outside, over the corners that [`corners`] gives.
pub const BOX_FACES: [[usize; 4]; 6] =
    [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

pub fn corners(bounds: [Point; 2]) -> Vec<Point> {
    (0..8).map(|corner: usize| [0, 1, 2].map(|axis| bounds[corner >> axis & 1][axis])).collect()
}

/// An entity; it prints as a reference.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Id(pub u64);

impl Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

pub fn list(values: impl IntoIterator<Item = impl Display>) -> String {
    format!("({})", values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(","))
}

pub fn reals(values: &[f64]) -> String {
    list(values.iter().map(|value| format!("{value:.12}")))
}

/// What a model declares about itself.
pub struct Header {
    pub schema: &'static str,
    pub view: &'static str,
    pub millimetres: bool,
    pub degrees: bool,
    pub precision: &'static str,
}

pub const PLAIN: Header =
    Header { schema: "IFC4", view: "DesignTransferView", millimetres: false, degrees: false, precision: "1.E-05" };

pub struct Ifc {
    header: Header,
    records: RefCell<Vec<String>>,
}

/// The first entity of every model.
const CONTEXT: Id = Id(1);

impl Ifc {
    pub fn new() -> Self {
        Self::with(PLAIN)
    }

    pub fn with(header: Header) -> Self {
        let ifc = Self { header, records: RefCell::default() };
        let Header { millimetres, degrees, precision, .. } = ifc.header;
        ifc.add(format!("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{precision},#3,$)"));
        ifc.add(format!("IFCAXIS2PLACEMENT3D({},$,$)", ifc.point(&[0.0; 3])));
        let length =
            ifc.add(format!("IFCSIUNIT(*,.LENGTHUNIT.,{},.METRE.)", if millimetres { ".MILLI." } else { "$" }));
        let mut angle = ifc.add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
        if degrees {
            let factor = ifc.add(format!("IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174532925199433),{angle})"));
            let dimensions = ifc.add("IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0)");
            angle = ifc.add(format!("IFCCONVERSIONBASEDUNIT({dimensions},.PLANEANGLEUNIT.,'DEGREE',{factor})"));
        }
        let units = ifc.add(format!("IFCUNITASSIGNMENT(({length},{angle}))"));
        ifc.rooted("IFCPROJECT", format!("$,$,$,$,$,({CONTEXT}),{units}"));
        ifc
    }

    pub fn add(&self, record: impl Display) -> Id {
        self.records.borrow_mut().push(record.to_string());
        Id(self.next().0 - 1)
    }

    /// The id that the next entity will get.
    pub fn next(&self) -> Id {
        Id(self.records.borrow().len() as u64 + 1)
    }

    /// An entity with a GlobalId; `rest` starts with its name.
    pub fn rooted(&self, class: &str, rest: impl Display) -> Id {
        self.add(format!("{class}('{:022}',$,{rest})", self.next().0))
    }

    pub fn point(&self, at: &[f64]) -> Id {
        self.add(format!("IFCCARTESIANPOINT({})", reals(at)))
    }

    pub fn direction(&self, towards: &[f64]) -> Id {
        self.add(format!("IFCDIRECTION({})", reals(towards)))
    }

    pub fn at(&self, origin: Point) -> Id {
        self.add(format!("IFCAXIS2PLACEMENT3D({},$,$)", self.point(&origin)))
    }

    pub fn axes(&self, origin: Point, z: Point, x: Point) -> Id {
        self.add(format!("IFCAXIS2PLACEMENT3D({},{},{})", self.point(&origin), self.direction(&z), self.direction(&x)))
    }

    pub fn at_2d(&self, origin: [f64; 2]) -> Id {
        self.add(format!("IFCAXIS2PLACEMENT2D({},$)", self.point(&origin)))
    }

    pub fn placement(&self, parent: Option<Id>, axes: Id) -> Id {
        self.add(format!("IFCLOCALPLACEMENT({},{axes})", parent.map_or("$".to_owned(), |parent| parent.to_string())))
    }

    pub fn world(&self) -> Id {
        self.placement(None, self.at([0.0; 3]))
    }

    /// Through exactly these points, so it is open unless the first is repeated.
    pub fn polyline(&self, points: &[[f64; 2]]) -> Id {
        self.add(format!("IFCPOLYLINE({})", list(points.iter().map(|point| self.point(point)))))
    }

    pub fn ring(&self, corners: &[[f64; 2]]) -> Id {
        self.polyline(&[corners, &corners[..1]].concat())
    }

    pub fn profile(&self, curve: Id) -> Id {
        self.add(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})"))
    }

    pub fn disc(&self, centre: [f64; 2], radius: f64) -> Id {
        self.add(format!("IFCCIRCLEPROFILEDEF(.AREA.,$,{},{radius:.9})", self.at_2d(centre)))
    }

    pub fn circle(&self, centre: [f64; 2], radius: f64) -> Id {
        self.add(format!("IFCCIRCLE({},{radius:.9})", self.at_2d(centre)))
    }

    /// The part of `basis` between two parameters.
    pub fn trimmed(&self, basis: Id, from: f64, to: f64, forward: bool) -> Id {
        let [from, to] = [from, to].map(|value| format!("(IFCPARAMETERVALUE({value:.12}))"));
        self.add(format!("IFCTRIMMEDCURVE({basis},{from},{to},{},.PARAMETER.)", if forward { ".T." } else { ".F." }))
    }

    pub fn composite(&self, curves: &[Id]) -> Id {
        let segments =
            curves.iter().map(|curve| self.add(format!("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{curve})")));
        self.add(format!("IFCCOMPOSITECURVE({},.F.)", list(segments)))
    }

    pub fn extrusion(&self, profile: Id, position: Id, depth: f64) -> Id {
        self.add(format!("IFCEXTRUDEDAREASOLID({profile},{position},{},{depth:.9})", self.direction(&[0.0, 0.0, 1.0])))
    }

    /// `profile`, drawn in X and Z, extruded through the wall and flush with both its faces.
    pub fn through_wall(&self, profile: Id) -> Id {
        self.extrusion(profile, self.axes([0.0, 0.2, 0.0], [0.0, -1.0, 0.0], [1.0, 0.0, 0.0]), 0.2)
    }

    /// A box, extruded upwards.
    pub fn cuboid(&self, [low, high]: [Point; 2]) -> Id {
        let centre = self.at_2d([0, 1].map(|axis| low[axis].midpoint(high[axis])));
        let [width, depth] = [0, 1].map(|axis| high[axis] - low[axis]);
        let base = self.add(format!("IFCRECTANGLEPROFILEDEF(.AREA.,$,{centre},{width:.12},{depth:.12})"));
        self.extrusion(base, self.at([0.0, 0.0, low[2]]), high[2] - low[2])
    }

    /// A shell of the given `class`.
    pub fn shell(&self, class: &str, points: &[Point], faces: &[impl AsRef<[usize]>]) -> Id {
        let points: Vec<Id> = points.iter().map(|point| self.point(point)).collect();
        let faces = faces.iter().map(|face| {
            let outline = self.add(format!("IFCPOLYLOOP({})", list(face.as_ref().iter().map(|&index| points[index]))));
            self.add(format!("IFCFACE(({}))", self.add(format!("IFCFACEOUTERBOUND({outline},.T.)"))))
        });
        self.add(format!("{class}({})", list(faces)))
    }

    pub fn brep(&self, points: &[Point], faces: &[impl AsRef<[usize]>]) -> Id {
        self.add(format!("IFCFACETEDBREP({})", self.shell("IFCCLOSEDSHELL", points, faces)))
    }

    pub fn surface(&self, points: &[Point], faces: &[impl AsRef<[usize]>]) -> Id {
        self.add(format!("IFCSHELLBASEDSURFACEMODEL(({}))", self.shell("IFCOPENSHELL", points, faces)))
    }

    pub fn plane(&self, origin: Point, normal: Point) -> Id {
        let x = if normal[1] == 0.0 { [0.0, 1.0, 0.0] } else { [normal[1], -normal[0], 0.0] };
        self.add(format!("IFCPLANE({})", self.axes(origin, normal, x)))
    }

    /// All that lies on the side that `normal` points to.
    pub fn half_space(&self, origin: Point, normal: Point) -> Id {
        self.add(format!("IFCHALFSPACESOLID({},.F.)", self.plane(origin, normal)))
    }

    pub fn difference(&self, first: Id, second: Id) -> Id {
        self.add(format!("IFCBOOLEANRESULT(.DIFFERENCE.,{first},{second})"))
    }

    pub fn representation(&self, identifier: &str, kind: &str, items: &[Id]) -> Id {
        let identifier = if identifier.is_empty() { "$".to_owned() } else { format!("'{identifier}'") };
        self.add(format!("IFCSHAPEREPRESENTATION({CONTEXT},{identifier},'{kind}',{})", list(items)))
    }

    pub fn body(&self, items: &[Id]) -> Id {
        self.representation("Body", "SolidModel", items)
    }

    pub fn map(&self, origin: Id, items: &[Id]) -> Id {
        self.add(format!("IFCREPRESENTATIONMAP({origin},{})", self.body(items)))
    }

    pub fn mapped(&self, map: Id, operator: impl Display) -> Id {
        self.add(format!("IFCMAPPEDITEM({map},{})", self.add(operator)))
    }

    /// `map` as it is, moved by `offset`.
    pub fn instance(&self, map: Id, offset: Point) -> Id {
        self.mapped(map, format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{},$,$)", self.point(&offset)))
    }

    /// `rest` holds the attributes after the tag.
    pub fn product(&self, class: &str, placement: Id, representations: &[Id], rest: &str) -> Id {
        let shape = match representations {
            [] => "$".to_owned(),
            _ => self.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,{})", list(representations))).to_string(),
        };
        self.rooted(class, format!("$,$,$,{placement},{shape},$,{rest}"))
    }

    /// An element whose body is `items`; without any, it has no shape.
    pub fn element(&self, class: &str, items: &[Id]) -> Id {
        let body = (!items.is_empty()).then(|| self.body(items));
        self.product(class, self.world(), body.as_slice(), "$")
    }

    pub fn wall(&self) -> Id {
        self.wall_of(self.cuboid(WALL))
    }

    pub fn wall_of(&self, item: Id) -> Id {
        self.element("IFCWALL", &[item])
    }

    /// Gives `opening` back.
    pub fn voids(&self, host: Id, opening: Id) -> Id {
        self.rooted("IFCRELVOIDSELEMENT", format!("$,$,{host},{opening}"));
        opening
    }

    pub fn opening(&self, host: Id, items: &[Id]) -> Id {
        self.voids(host, self.element("IFCOPENINGELEMENT", items))
    }

    pub fn box_opening(&self, host: Id, bounds: [Point; 2]) -> Id {
        self.opening(host, &[self.cuboid(bounds)])
    }

    /// Gives `filling` back.
    pub fn fills(&self, opening: Id, filling: Id) -> Id {
        self.rooted("IFCRELFILLSELEMENT", format!("$,$,{opening},{filling}"));
        filling
    }

    pub fn box_filling(&self, opening: Id, bounds: [Point; 2]) -> Id {
        self.fills(opening, self.element("IFCWINDOW", &[self.cuboid(bounds)]))
    }

    pub fn aggregates(&self, whole: Id, parts: &[Id]) {
        self.rooted("IFCRELAGGREGATES", format!("$,$,{whole},{}", list(parts)));
    }

    pub fn text(&self) -> String {
        let Header { schema, view, .. } = self.header;
        let records: String =
            (1..).zip(&*self.records.borrow()).map(|(id, record)| format!("#{id}={record};\n")).collect();
        format!(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [{view}]'),'2;1');\n\
             FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('{schema}'));\nENDSEC;\n\
             DATA;\n{records}ENDSEC;\nEND-ISO-10303-21;\n"
        )
    }

    pub fn model(&self) -> Model {
        Model::from_bytes(self.text()).unwrap()
    }

    /// `element` as a cut of the whole model gives it.
    pub fn cut(&self, element: Id) -> Element {
        let mut options = CutOptions::default();
        options.all = true;
        let mut found = self.model().cut(&options).unwrap().elements;
        found.retain(|found| found.identity.id == element.0);
        assert_eq!(found.len(), 1, "{element} must come back once");
        found.remove(0)
    }
}
