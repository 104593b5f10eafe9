//! From the kernel's solid to a B-rep: exact where that can be verified, and faceted otherwise.

use jamb_kernel::glam::DAffine3;
use jamb_kernel::{Cutter, Settings, Shape, Solid, Source, merge_faces, subtract};

use crate::arcs::Arcs;
use crate::assemble::assemble;
use crate::patchwork::{Patchwork, patches_of};
use crate::surface::Surface;
use crate::verify::{Expected, is_complete, verify};
use crate::{Brep, Error, Inexact, regions, shells, truck};

/// How a solid came about, all in its own frame.
#[derive(Clone, Copy, Debug, Default)]
pub struct Recipe<'a> {
    /// The descriptions of all operands, which tell where facets stand for cylinders. Without them all stays flat.
    pub shapes: &'a [(&'a Shape, DAffine3)],
    /// The host and the cutters, if the solid is their difference.
    pub cut: Option<(&'a Solid, &'a [Cutter<'a>])>,
}

/// What became of a solid's curved faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Roundness {
    /// No facet stands for a cylinder.
    Planar,
    /// They were fitted over the kernel's topology.
    Fitted,
    /// Some cross each other, and truck-shapeops cut those.
    Intersected,
    /// They were left as facets.
    Faceted(Inexact),
}

/// truck-shapeops takes one cutter at a time and meshes the whole host for each, so it is given only a few.
const MOST_CROSSING_CUTTERS: usize = 8;

/// The B-rep of `solid`, with maximal faces.
pub fn rebuild(solid: &Solid, recipe: &Recipe<'_>, settings: &Settings) -> Result<(Brep, Roundness), Error> {
    let tolerance = settings.tolerance;
    if solid.is_empty() {
        return Ok((Brep { tolerance, ..Brep::default() }, Roundness::Planar));
    }
    if !solid.is_closed() {
        return Ok((shells::sheets(solid, tolerance), Roundness::Planar));
    }
    let reach = recipe.cut.map_or(solid, |(host, _)| host).bounds().grown(tolerance.gap());
    let arcs = Arcs::of(recipe.shapes, &reach, tolerance);
    let facets = Facets::new(solid, &arcs, settings)?;
    let mut roundness = Roundness::Planar;
    if facets.surfaces.iter().any(|surface| surface.cylinder().is_some()) {
        if let Some(brep) = recipe.cut.and_then(|(host, cutters)| facets.intersected(host, cutters, &arcs)) {
            return Ok((brep, Roundness::Intersected));
        }
        match facets.fitted() {
            Ok(brep) => return Ok((brep, Roundness::Fitted)),
            Err(reason) => roundness = Roundness::Faceted(reason),
        }
    }
    let work = facets.work.with_simple_patches()?;
    let brep = assemble(&work, &regions::separate(&work), tolerance);
    let brep = brep.map_err(|_| Error::Topology("an edge has no length"))?;
    if is_complete(&brep) { Ok((brep, roundness)) } else { Err(Error::Topology("a cavity lies in no solid")) }
}

/// A solid's maximal planar faces, and the true surface of each.
struct Facets<'a> {
    solid: Solid,
    work: Patchwork,
    surfaces: Vec<Surface>,
    settings: &'a Settings,
}

impl<'a> Facets<'a> {
    fn new(solid: &Solid, arcs: &Arcs, settings: &'a Settings) -> Result<Self, Error> {
        let solid = merge_faces(solid, settings)?;
        let work = Patchwork::new(solid.vertices().to_vec(), patches_of(&solid))?;
        Ok(Self { surfaces: arcs.surfaces(&work), solid, work, settings })
    }

    fn verified(&self, brep: Brep) -> Result<Brep, Inexact> {
        let expected = Expected::new(self.solid.volume(), &self.work, &self.surfaces, self.settings.tolerance);
        verify(&brep, expected).map(|()| brep)
    }

    fn fitted(&self) -> Result<Brep, Inexact> {
        self.verified(assemble(&self.work, &regions::joined(&self.work, &self.surfaces), self.settings.tolerance)?)
    }

    /// The openings with a curved reveal that crosses another curved face, in ascending order.
    fn crossing_openings(&self) -> Vec<u32> {
        let mut openings = Vec::new();
        for edge in &self.work.half_edges {
            let [own, other] = [edge.patch, self.work.half_edge(edge.twin).patch].map(|patch| patch as usize);
            if let (Some(a), Some(b)) = (self.surfaces[own].cylinder(), self.surfaces[other].cylinder())
                && a.axis.cross(b.axis).length() > crate::meet::TANGENT
                && let Source::Opening(opening) = self.solid.faces()[own].source
            {
                openings.push(opening);
            }
        }
        openings.sort_unstable();
        openings.dedup();
        openings
    }

    /// The kernel makes the other cuts, flush ones among them, and then truck-shapeops those where curved faces cross.
    fn intersected(&self, host: &Solid, cutters: &[Cutter<'_>], arcs: &Arcs) -> Option<Brep> {
        let openings = self.crossing_openings();
        let (crossing, others): (Vec<Cutter>, Vec<Cutter>) =
            cutters.iter().partition(|cutter| openings.binary_search(&cutter.opening).is_ok());
        if !(1..=MOST_CROSSING_CUTTERS).contains(&crossing.len()) {
            return None;
        }
        let exact = |solid: &Solid| Facets::new(solid, arcs, self.settings).ok()?.fitted().ok();
        let mut brep = exact(&subtract(host, &others, self.settings).ok()?.solid)?;
        for cutter in crossing {
            brep = truck::difference(&brep, &exact(cutter.solid)?)?;
        }
        self.verified(brep).ok()
    }
}
