//! jamb's kernel on a caller's own truck solids.

use glam::DAffine3;
use jamb_brep::Recipe;
use jamb_kernel::{Cutter, Settings, Solid};

use super::truck;
use crate::cut::Outcome;
use crate::shapes::Removal;
use crate::{Error, ErrorKind, Precision};

/// The result of [`subtract`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Difference {
    /// What is left of the host: a solid for each piece, and none if the openings took all.
    pub solids: Vec<truck::Solid>,
    /// One entry for each opening, in order.
    pub openings: Vec<Removal>,
}

/// Removes the union of `openings` from `host`, all solids with planar faces. They may be flush with one another.
///
/// Lengths count as metres; in other units, the tolerance in `precision` is in those units too. An opening that is
/// curved or broken is reported in the result and spares the others.
///
/// # Errors
/// [`ErrorKind::Geometry`] if the host is curved, open or cannot be cut; [`ErrorKind::Argument`] for a bad `precision`.
pub fn subtract(host: &truck::Solid, openings: &[truck::Solid], precision: &Precision) -> Result<Difference, Error> {
    let (settings, _) = precision.resolve()?;
    let tools: Vec<_> = openings.iter().map(|opening| import(opening, &settings)).collect();
    let usable = (0..).zip(&tools).filter_map(|(opening, tool)| Some(Cutter { solid: tool.as_ref().ok()?, opening }));
    let work = || -> Result<_, jamb_brep::Error> {
        let cut = jamb_kernel::subtract(&import(host, &settings)?, &usable.collect::<Vec<_>>(), &settings)?;
        let (brep, _) = jamb_brep::rebuild(&cut.solid, &Recipe::default(), &settings)?;
        Ok((brep.to_truck(&DAffine3::IDENTITY)?, cut.removals))
    };
    let (solids, removals) =
        work().map_err(|cause| Error::new(ErrorKind::Geometry, format_args!("the host cannot be cut: {cause}")))?;
    let openings = tools.iter().enumerate().map(|(index, tool)| {
        let outcome = tool.as_ref().map_or_else(Outcome::failed, |_| Outcome::of(&removals[index]));
        Removal { status: outcome.status, reason: outcome.reason, volume: outcome.removal.volume }
    });
    Ok(Difference { solids, openings: openings.collect() })
}

fn import(solid: &truck::Solid, settings: &Settings) -> Result<Solid, jamb_brep::Error> {
    let shape = jamb_brep::from_truck(solid, settings.tolerance)?;
    let solid = jamb_kernel::evaluate(&shape, &DAffine3::IDENTITY, settings)?.solid;
    if solid.is_closed() { Ok(solid) } else { Err(jamb_kernel::Error::NotSolid.into()) }
}
