//! Booleans: snap the operands, take one of the two routes, and validate the result.

mod columns;
mod coplanar;
mod general;
mod layered;
mod levels;
mod removal;
mod section;
mod snap;
mod validate;

use std::borrow::Cow;

use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::{Bounds, Error, Face, Mesh, Operator, Route, Settings, Solid, Source};
use removal::Ledger;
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

#[derive(Clone)]
struct Operand<'a> {
    solid: Cow<'a, Solid>,
    bounds: Bounds,
    /// What the faces that it leaves are attributed to.
    source: Source,
}

impl<'a> Operand<'a> {
    fn new(solid: &'a Solid, source: Source) -> Self {
        Self { solid: Cow::Borrowed(solid), bounds: solid.bounds(), source }
    }
}

/// `operands[0]`, the host, against the union of the others.
struct Problem<'a> {
    operands: &'a [Operand<'a>],
    operator: Operator,
    openings: usize,
}

struct Solution {
    solid: Solid,
    mesh: Mesh,
    ledger: Ledger,
    route: Route,
}

impl Problem<'_> {
    /// The result's winding number at a point, from the host's and from whether another operand holds the point.
    #[inline]
    fn winding(&self, host: i32, in_other: bool) -> i32 {
        match (self.operator, in_other) {
            (Operator::Difference, true) | (Operator::Intersection, false) => 0,
            (Operator::Union, true) => 1,
            _ => host,
        }
    }

    /// Takes the routes at ever finer resolutions, until a result is valid.
    fn solve(&self, settings: &Settings, budget: &Budget) -> Result<Solution, Error> {
        let mut first_failure = None;
        for (attempt, resolution) in settings.tolerance.resolutions().enumerate() {
            for route in [Route::Layered, Route::General] {
                let solved = match route {
                    Route::Layered if settings.general_only || self.operands[0].solid.open => continue,
                    Route::Layered => match levels::find(self.operands, resolution) {
                        Some(levels) => layered::solve(self, &levels, resolution, budget),
                        None => continue,
                    },
                    Route::General => general::solve(self, resolution, attempt > 0, budget),
                };
                let validated = solved.and_then(|(solid, ledger)| {
                    let mesh = validate::result(self, &solid, &ledger, settings.tolerance)?;
                    Ok(Solution { solid, mesh, ledger, route })
                });
                match validated {
                    Ok(_) | Err(Error::OverBudget) => return validated,
                    Err(error) => first_failure = first_failure.or(Some(error)),
                }
            }
        }
        Err(first_failure.unwrap_or(Error::Invalid("no route applies")))
    }
}

/// A host, and the cutters applied to it so far.
struct Job<'a> {
    solid: Cow<'a, Solid>,
    mesh: Option<Mesh>,
    route: Option<Route>,
    ledger: Ledger,
    /// The openings of the cutters that could not be applied.
    failures: Vec<(u32, Error)>,
    operator: Operator,
    settings: &'a Settings,
    budget: &'a Budget,
}

impl<'a> Job<'a> {
    /// Cutters that overlap cross each other a quadratic number of times. One that overlaps more than this many
    /// before it starts a new batch, which only meets what the earlier ones left.
    const MOST_OVERLAPS: usize = 24;

    fn new(host: &'a Solid, operator: Operator, openings: usize, settings: &'a Settings, budget: &'a Budget) -> Self {
        let (solid, ledger) = (Cow::Borrowed(host), Ledger::new(openings));
        Self { solid, mesh: None, route: None, ledger, failures: Vec::new(), operator, settings, budget }
    }

    fn apply(&mut self, cutters: &[Cutter]) -> Result<(), Error> {
        if cutters.len() <= Self::MOST_OVERLAPS {
            return self.apply_batch(cutters);
        }
        let boxes: Vec<Bounds> = cutters.iter().map(|cutter| cutter.solid.bounds()).collect();
        let (tree, mut start) = (BoxTree::new(boxes.iter().copied()), 0);
        for (index, bounds) in boxes.iter().enumerate() {
            let mut overlaps = 0;
            let count = |other: u32| overlaps += usize::from((start..index).contains(&(other as usize)));
            self.budget.spend(tree.overlapping(bounds, count))?;
            if overlaps > Self::MOST_OVERLAPS {
                self.apply_batch(&cutters[start..index])?;
                start = index;
            }
        }
        self.apply_batch(&cutters[start..])
    }

    /// Applies all the cutters at once. If that fails, it applies each half, and so finds those that are at fault.
    fn apply_batch(&mut self, cutters: &[Cutter]) -> Result<(), Error> {
        let mut operands = Vec::with_capacity(cutters.len() + 1);
        operands.push(Operand::new(&self.solid, Source::Host));
        let reach = operands[0].bounds.grown(self.settings.tolerance.length());
        for cutter in cutters {
            let operand = Operand::new(cutter.solid, Source::Opening(cutter.opening));
            if cutter.solid.open {
                self.failures.push((cutter.opening, Error::NotSolid));
            } else if self.operator != Operator::Difference || operand.bounds.overlaps(&reach) {
                operands.push(operand);
            }
        }
        if operands.len() == 1 {
            return Ok(());
        }
        snap::snap(&mut operands, self.settings.tolerance, self.budget)?;
        let problem = Problem { operands: &operands, operator: self.operator, openings: self.ledger.len() };
        match problem.solve(self.settings, self.budget) {
            Ok(mut solution) => {
                if self.route.is_some() && self.operator == Operator::Difference {
                    inherit_sources(&mut solution.solid, &self.solid, self.settings);
                    let faces = solution.mesh.patches.iter_mut().zip(&solution.solid.faces);
                    faces.for_each(|(patch, face)| patch.source = face.source);
                }
                self.ledger.absorb(solution.ledger);
                (self.solid, self.mesh, self.route) =
                    (Cow::Owned(solution.solid), Some(solution.mesh), Some(solution.route));
            }
            Err(Error::OverBudget) => return Err(Error::OverBudget),
            Err(error) => match cutters {
                [only] => self.failures.push((only.opening, error)),
                _ => cutters.chunks(cutters.len().div_ceil(2)).try_for_each(|half| self.apply_batch(half))?,
            },
        }
        Ok(())
    }
}

/// A route attributes all that it keeps of its host to the host. This gives reveals of `before` their openings back.
fn inherit_sources(after: &mut Solid, before: &Solid, settings: &Settings) {
    let tolerance = settings.tolerance.length();
    let reveals: Vec<&Face> = before.faces.iter().filter(|face| face.source != Source::Host).collect();
    let tree = BoxTree::new(reveals.iter().map(|face| Bounds::of(before.face_points(face)).grown(tolerance)));
    for index in 0..after.faces.len() {
        let face = after.faces[index];
        let mut source = None;
        tree.overlapping(&Bounds::of(after.face_points(&face)), |found| {
            let Face { plane, source: earlier, .. } = *reveals[found as usize];
            let lies_in = after.face_points(&face).all(|point| plane.distance(point).abs() <= tolerance);
            if face.source == Source::Host && lies_in && plane.normal.dot(face.plane.normal) > 0.0 {
                source = Some(source.map_or(earlier, |known: Source| known.min(earlier)));
            }
        });
        after.faces[index].source = source.unwrap_or(face.source);
    }
}
