//! Cuts an element and rebuilds each of its body items as a B-rep.

use jamb_brep::{Recipe, Roundness};
use jamb_kernel::{Cutter, Fineness, Redivide};
use jamb_parse::EntityId;

use super::{BrepOptions, Geometry};
use crate::cut::{CutBody, CutItem};
use crate::recipe::Operands;
use crate::{Diagnostic, Model, OpeningStatus, Severity};

/// One body item, in its element's frame.
#[derive(Clone, Debug)]
pub(super) struct Body {
    pub brep: jamb_brep::Brep,
    pub geometry: Geometry,
    pub colour: Option<[f32; 4]>,
}

/// The chord error of the second try, in tolerances. Much finer chords would be snapped into one plane.
const FINE_CHORDS: f64 = 4.0;

type Rebuilt = Result<(jamb_brep::Brep, Roundness), jamb_brep::Error>;

impl Model {
    pub(super) fn bodies(&self, id: EntityId, options: &BrepOptions) -> (Vec<Body>, Vec<Diagnostic>) {
        let operands = self.operands(id, options.form);
        let cut = self.cut_body(&operands);
        let described = (!options.faceted).then_some(&operands);
        let mut rebuilt: Vec<Rebuilt> = cut.items.iter().map(|item| self.rebuild(described, &cut, item)).collect();
        if rebuilt.iter().any(is_faceted) {
            self.try_finer_chords(operands, &cut, &mut rebuilt);
        }

        let (mut bodies, mut diagnostics) = (Vec::new(), cut.diagnostics);
        for (item, result) in cut.items.iter().zip(rebuilt) {
            match result {
                Ok((brep, roundness)) => {
                    let geometry = match roundness {
                        Roundness::Planar => Geometry::Planar,
                        Roundness::Fitted | Roundness::Intersected => Geometry::Exact,
                        Roundness::Faceted(reason) => {
                            let message = format_args!("curved faces were left as facets: {reason}");
                            diagnostics.push(Diagnostic::new(Severity::Warning, "faceted", item.id, message));
                            Geometry::Faceted
                        }
                    };
                    bodies.push(Body { brep, geometry, colour: item.colour });
                }
                Err(cause) => {
                    let message = format_args!("the item has no B-rep: {cause}");
                    diagnostics.push(Diagnostic::new(Severity::Error, "brep-failed", item.id, message));
                }
            }
        }
        (bodies, diagnostics)
    }

    /// Without the `operands` to tell where the arcs are, all faces stay planar.
    fn rebuild(&self, operands: Option<&Operands>, cut: &CutBody, item: &CutItem) -> Rebuilt {
        let mut shapes = Vec::new();
        if let Some(operands) = operands {
            let own = operands.items.iter().filter(|each| each.id == item.id);
            let openings = operands.openings.iter().filter_map(|opening| opening.body.as_ref().ok()?.as_ref());
            let cutters = openings.filter(|body| !body.reference).flat_map(|body| &body.items);
            shapes.extend(own.chain(&operands.projections).chain(cutters).map(|each| (&*each.shape, each.transform)));
        }
        let mut cutters = Vec::new();
        for (opening, each) in (0..).zip(&cut.openings) {
            if each.outcome.status != OpeningStatus::ReferenceOnly {
                cutters.extend(each.solids.iter().map(|solid| Cutter { solid, opening }));
            }
        }
        let recipe = Recipe { shapes: &shapes, cut: item.net.is_some().then_some((&item.gross, &cutters)) };
        jamb_brep::rebuild(item.net.as_ref().unwrap_or(&item.gross), &recipe, &self.settings)
    }

    /// Cuts again with finer chords, which show where a curved face only just reaches another,
    /// and replaces the faceted results that then come out exact.
    fn try_finer_chords(&self, mut operands: Operands, first: &CutBody, rebuilt: &mut [Rebuilt]) {
        let tolerance = self.settings.tolerance;
        let chord_error = self.fineness.chord_error.min(tolerance.length() * FINE_CHORDS);
        let circle_segments = self.fineness.circle_segments.max(Fineness::default().circle_segments);
        operands.share_chords(Redivide::All, &Fineness { chord_error, circle_segments }, tolerance);

        let second = self.cut_body(&operands);
        let is_new_error = |found: &Diagnostic| found.severity == Severity::Error && !first.diagnostics.contains(found);
        let same_items = second.items.iter().map(|item| item.id).eq(first.items.iter().map(|item| item.id));
        if !same_items || second.diagnostics.iter().any(is_new_error) {
            return;
        }
        for (item, result) in second.items.iter().zip(rebuilt).filter(|(_, result)| is_faceted(result)) {
            let again = self.rebuild(Some(&operands), &second, item);
            if again.is_ok() && !is_faceted(&again) {
                *result = again;
            }
        }
    }
}

fn is_faceted(result: &Rebuilt) -> bool {
    matches!(result, Ok((_, Roundness::Faceted(_))))
}
