//! Booleans: snap the operands, take one of the two routes, and validate the result.

mod columns;
mod coplanar;
mod general;
mod job;
mod layered;
mod levels;
mod problem;
mod removal;
mod section;
mod snap;
mod validate;

use crate::budget::Budget;
use crate::{Error, Mesh, Operator, Route, Settings, Solid, Source};
use job::{Job, inherit_sources};
use problem::{Operand, Problem};
pub use removal::Removal;
pub(crate) use section::section;

/// One body item of an opening, in the host's frame.
#[derive(Clone, Copy, Debug)]
pub struct Cutter<'a> {
    /// The volume to remove.
    pub solid: &'a Solid,
    /// The opening that the item belongs to; openings are numbered from 0.
    pub opening: u32,
}

/// A host less its openings.
#[derive(Clone, Debug)]
pub struct Cut {
    /// What is left: validated, and closed if the host was.
    pub solid: Solid,
    /// The triangles of `solid`, validated likewise.
    pub mesh: Mesh,
    /// By opening, up to the greatest number among the cutters. An opening with an error was not applied, or, if it
    /// has several items, not all of them were.
    pub removals: Vec<Result<Removal, Error>>,
    /// The route taken; `None` if no cutter came near the host.
    pub route: Option<Route>,
    /// Whether the host's surface passes through itself where it was cut, so that its volumes are unreliable.
    pub self_crossing: bool,
}

/// Removes the union of `cutters` from `host`. An open host is cut as a surface. A bad cutter spares the others.
pub fn subtract(host: &Solid, cutters: &[Cutter], settings: &Settings) -> Result<Cut, Error> {
    let openings = cutters.iter().map(|cutter| cutter.opening as usize + 1).max().unwrap_or(0);
    let budget = Budget::new(settings.budget);
    let mut job = Job::new(host, Operator::Difference, openings, settings, &budget);
    job.apply(cutters)?;
    let mut removals = job.ledger.settle(host);
    job.failures.into_iter().for_each(|(opening, error)| removals[opening as usize] = Err(error));
    let mesh = job.mesh.unwrap_or_else(|| host.triangulate());
    Ok(Cut { solid: job.solid.into_owned(), mesh, removals, route: job.route, self_crossing: job.ledger.host_inverted })
}

/// Applies `operator` to the closed solid `first` and each of the closed solids `others`.
pub fn combine(first: &Solid, operator: Operator, others: &[&Solid], settings: &Settings) -> Result<Solid, Error> {
    let (solid, mut failures) = combine_usable(first, operator, others, settings, &Budget::new(settings.budget))?;
    failures.pop().map_or(Ok(solid), Err)
}

/// Like [`combine`], but leaves out the operands that cannot be applied, and gives their errors.
pub(crate) fn combine_usable(
    first: &Solid,
    operator: Operator,
    others: &[&Solid],
    settings: &Settings,
    budget: &Budget,
) -> Result<(Solid, Vec<Error>), Error> {
    if first.open && operator == Operator::Union {
        return Err(Error::NotSolid);
    }
    let cutters: Vec<Cutter> = (0..).zip(others).map(|(opening, &solid)| Cutter { solid, opening }).collect();
    let mut job = Job::new(first, operator, others.len(), settings, budget);
    let together = if operator == Operator::Intersection { 1 } else { cutters.len().max(1) };
    cutters.chunks(together).try_for_each(|cutters| job.apply(cutters))?;
    let mut solid = job.solid.into_owned();
    solid.faces.iter_mut().for_each(|face| face.source = Source::Host);
    Ok((solid, job.failures.into_iter().map(|failure| failure.1).collect()))
}

/// The same solid with maximal faces: coplanar neighbours merged, and needless vertices dropped.
pub fn merge_faces(solid: &Solid, settings: &Settings) -> Result<Solid, Error> {
    let budget = Budget::new(settings.budget);
    let problem =
        Problem { operands: &[Operand::new(solid, Source::Host)], operator: Operator::Difference, openings: 0 };
    let mut merged = problem.solve(settings, &budget)?.solid;
    inherit_sources(&mut merged, solid, settings);
    Ok(merged)
}

/// The outline of a prism less its holes, where the rings may cross themselves and each other.
pub(crate) fn untangle_prism(rings: &[Solid], settings: &Settings, budget: &Budget) -> Result<Solid, Error> {
    let operands: Vec<Operand> = rings.iter().map(|ring| Operand::new(ring, Source::Host)).collect();
    let problem = Problem { operands: &operands, operator: Operator::Difference, openings: 0 };
    let mut failure = Error::Invalid("a profile cannot be untangled");
    for resolution in settings.tolerance.resolutions() {
        let Some(levels) = levels::along(&operands, glam::DVec3::Z, resolution) else { continue };
        match layered::solve(&problem, &levels, resolution, budget) {
            Ok((solid, _)) => return Ok(solid),
            Err(error) => failure = error,
        }
    }
    Err(failure)
}
