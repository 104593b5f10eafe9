//! The geometry and topology of a B-rep as STEP records (ISO 10303-42).

use std::io::{self, Write};

use jamb_kernel::Ellipse;
use rustc_hash::FxHashMap;

use super::text::{Id, Length, List, Logical, Records};
use crate::brep::{Brep, Coedge, Face};
use crate::curve::{Curve, b_spline};
use crate::surface::Surface;

pub(super) struct ShapeWriter<'a, W> {
    records: &'a mut Records<W>,
    brep: &'a Brep,
    /// The point and the vertex for each site of the shell being written.
    sites: FxHashMap<u32, (Id, Id)>,
    edges: Vec<Option<Id>>,
}

impl<'a, W: Write> ShapeWriter<'a, W> {
    pub fn new(records: &'a mut Records<W>, brep: &'a Brep) -> Self {
        Self { records, brep, sites: FxHashMap::default(), edges: vec![None; brep.edges.len()] }
    }

    /// A representation item for each solid and each sheet.
    pub fn items(mut self) -> io::Result<Vec<Id>> {
        let mut items = Vec::new();
        for shells in &self.brep.solids {
            let outer = self.shell("CLOSED_SHELL", &shells[0], true)?;
            let mut voids = Vec::new();
            for cavity in &shells[1..] {
                // The standard wants a void as a shell that faces away from what it encloses, then reversed.
                let shell = self.shell("CLOSED_SHELL", cavity, false)?;
                voids.push(self.records.add(format_args!("ORIENTED_CLOSED_SHELL('',*,{shell},.F.)"))?);
            }
            items.push(match voids.is_empty() {
                true => self.records.add(format_args!("MANIFOLD_SOLID_BREP('',{outer})"))?,
                false => self.records.add(format_args!("BREP_WITH_VOIDS('',{outer},{})", List(&voids)))?,
            });
        }
        for sheet in &self.brep.sheets {
            let shell = self.shell("OPEN_SHELL", sheet, true)?;
            items.push(self.records.add(format_args!("SHELL_BASED_SURFACE_MODEL('',({shell}))"))?);
        }
        Ok(items)
    }

    fn shell(&mut self, keyword: &str, faces: &[u32], as_is: bool) -> io::Result<Id> {
        self.sites.clear();
        let brep = self.brep;
        let faces = faces.iter().map(|&face| self.face(&brep.faces[face as usize], as_is));
        let faces = faces.collect::<io::Result<Vec<_>>>()?;
        self.records.add(format_args!("{keyword}('',{})", List(&faces)))
    }

    fn face(&mut self, face: &Face, as_is: bool) -> io::Result<Id> {
        let mut bounds = Vec::new();
        for coedges in touching_loops(self.brep, face) {
            let edges = coedges.iter().map(|&coedge| self.coedge(coedge)).collect::<io::Result<Vec<_>>>()?;
            let ring = self.records.add(format_args!("EDGE_LOOP('',{})", List(&edges)))?;
            let keyword = if bounds.is_empty() { "FACE_OUTER_BOUND" } else { "FACE_BOUND" };
            bounds.push(self.records.add(format_args!("{keyword}('',{ring},{})", Logical(as_is)))?);
        }
        let same_sense = as_is != matches!(face.surface, Surface::Cylinder { convex: false, .. });
        let surface = self.surface(face)?;
        self.records.add(format_args!("ADVANCED_FACE('',{},{surface},{})", List(&bounds), Logical(same_sense)))
    }

    fn surface(&mut self, face: &Face) -> io::Result<Id> {
        match face.surface {
            Surface::Plane(plane) => {
                let origin = face.anchor - plane.normal * plane.distance(face.anchor);
                let placement = self.records.placement(origin, plane.normal, plane.normal.any_orthonormal_vector())?;
                self.records.add(format_args!("PLANE('',{placement})"))
            }
            Surface::Cylinder { cylinder, .. } => {
                let centre = cylinder.section.centre + cylinder.axis * cylinder.height(face.anchor);
                if cylinder.section.is_circle(self.brep.tolerance) {
                    // Angles start opposite the face, so that it does not straddle their jump.
                    let placement = self.records.placement(centre, cylinder.axis, centre - face.anchor)?;
                    let radius = Length(cylinder.section.x.length());
                    self.records.add(format_args!("CYLINDRICAL_SURFACE('',{placement},{radius})"))
                } else {
                    let section = self.conic(&Ellipse { centre, ..cylinder.section })?;
                    let travel = self.records.vector(cylinder.axis)?;
                    self.records.add(format_args!("SURFACE_OF_LINEAR_EXTRUSION('',{section},{travel})"))
                }
            }
        }
    }

    fn coedge(&mut self, coedge: Coedge) -> io::Result<Id> {
        let edge = match self.edges[coedge.edge as usize] {
            Some(edge) => edge,
            None => {
                let edge = &self.brep.edges[coedge.edge as usize];
                let ((start, from), (_, to)) = (self.vertex(edge.ends[0])?, self.vertex(edge.ends[1])?);
                let curve = self.curve(&edge.curve, start)?;
                let edge = self.records.add(format_args!("EDGE_CURVE('',{from},{to},{curve},.T.)"))?;
                *self.edges[coedge.edge as usize].insert(edge)
            }
        };
        self.records.add(format_args!("ORIENTED_EDGE('',*,*,{edge},{})", Logical(coedge.forward)))
    }

    fn vertex(&mut self, index: u32) -> io::Result<(Id, Id)> {
        let vertex = self.brep.vertices[index as usize];
        if let Some(&known) = self.sites.get(&vertex.site) {
            return Ok(known);
        }
        let point = self.records.point(vertex.point)?;
        let ids = (point, self.records.add(format_args!("VERTEX_POINT('',{point})"))?);
        self.sites.insert(vertex.site, ids);
        Ok(ids)
    }

    fn curve(&mut self, curve: &Curve, start: Id) -> io::Result<Id> {
        match curve {
            Curve::Line([from, to]) => {
                let vector = self.records.vector(*to - *from)?;
                self.records.add(format_args!("LINE('',{start},{vector})"))
            }
            Curve::Arc { ellipse, .. } => self.conic(ellipse),
            Curve::Spline(knots) => {
                let (controls, values) = b_spline(knots);
                let controls = controls.iter().map(|&point| self.records.point(point));
                let controls = controls.collect::<io::Result<Vec<_>>>()?;
                let values: Vec<_> = values.into_iter().map(Length).collect();
                let counts: Vec<_> =
                    (0..values.len()).map(|i| if i % (values.len() - 1) == 0 { 4 } else { 2 }).collect();
                let (controls, counts, values) = (List(&controls), List(&counts), List(&values));
                self.records.add(format_args!(
                    "B_SPLINE_CURVE_WITH_KNOTS('',3,{controls},.UNSPECIFIED.,.F.,.F.,{counts},{values},.UNSPECIFIED.)"
                ))
            }
        }
    }

    fn conic(&mut self, ellipse: &Ellipse) -> io::Result<Id> {
        let ellipse = ellipse.principal(self.brep.tolerance);
        let placement = self.records.placement(ellipse.centre, ellipse.x.cross(ellipse.y), ellipse.x)?;
        let (major, minor) = (Length(ellipse.x.length()), Length(ellipse.y.length()));
        match ellipse.is_circle(self.brep.tolerance) {
            true => self.records.add(format_args!("CIRCLE('',{placement},{major})")),
            false => self.records.add(format_args!("ELLIPSE('',{placement},{major},{minor})")),
        }
    }
}

/// The loops of `face`, outline first, divided wherever one comes back to a site.
///
/// CAD systems take a loop through two vertices at one point for crossing itself, but let two loops share a vertex.
fn touching_loops(brep: &Brep, face: &Face) -> Vec<Vec<Coedge>> {
    let mut loops = Vec::new();
    for coedges in &face.loops {
        let (mut path, mut visited) = (Vec::new(), FxHashMap::default());
        let site = |coedge: Coedge| brep.vertices[brep.start(coedge) as usize].site;
        for &coedge in coedges {
            if let Some(&earlier) = visited.get(&site(coedge)) {
                let ring = path.split_off(earlier);
                ring.iter().for_each(|&closed| _ = visited.remove(&site(closed)));
                loops.push(ring);
            }
            visited.insert(site(coedge), path.len());
            path.push(coedge);
        }
        loops.push(path);
    }
    if loops.len() > face.loops.len() {
        let outline = loops.iter().position(|coedges| brep.loop_area(face, coedges) > 0.0);
        loops.swap(0, outline.unwrap_or(0));
    }
    loops
}
