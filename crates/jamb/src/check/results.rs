//! What a check is asked for, and what it gives back.

use super::{Code, Finding};
use crate::{Control, Diagnostic, Identity, Matrix, Mesh};

/// Options for [`Model::check`](crate::Model::check).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckOptions {
    /// The fit tolerance in metres, from 0 to 1. Default 2 mm.
    pub tolerance: f64,
    /// Fails a filling that [protrudes](Verdict::Protrudes).
    pub strict: bool,
    /// Also looks for clashes of fillings with other elements. This needs the shape of every element in the model.
    pub neighbours: bool,
    /// The kinds of finding to leave out.
    pub ignore: Vec<Code>,
    /// Checks only these hosts and the voided elements aggregated with them, at a cost that does not depend on the
    /// rest of the model. Findings that concern no host, or fillings of other hosts, are then left out.
    pub hosts: Option<Vec<u64>>,
    /// Gives each filling that fails an [`Illustration`], from which the HTML and BCF reports draw.
    pub illustrations: bool,
    /// Progress and cancellation. The search for neighbours counts its steps anew.
    pub control: Control,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self {
            tolerance: 0.002,
            strict: false,
            neighbours: false,
            ignore: Vec::new(),
            hosts: None,
            illustrations: false,
            control: Control::default(),
        }
    }
}

/// The result of [`Model::check`](crate::Model::check).
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Check {
    /// The GlobalId of the model's project.
    pub project: Option<String>,
    /// The fit tolerance that was used, in metres.
    pub tolerance: f64,
    /// Whether a filling that protrudes fails.
    pub strict: bool,
    /// One entry for each fill relation, host by host. The order is repeatable.
    pub fillings: Vec<Fit>,
    /// What else is worth knowing, the most severe first. Findings never change a verdict.
    pub findings: Vec<Finding>,
    /// The warnings and errors met while reading the shapes that the check needed, each once.
    pub diagnostics: Vec<Diagnostic>,
}

impl Check {
    /// The fillings that do not pass, [worst first](Fit::worse_first).
    pub fn failures(&self) -> Vec<&Fit> {
        let mut failures: Vec<&Fit> = self.fillings.iter().filter(|fit| fit.passes == Some(false)).collect();
        failures.sort_by(|a, b| a.worse_first(b));
        failures
    }

    /// Whether no filling fails and no host failed to be cut. An unchecked filling counts neither way.
    pub fn passed(&self) -> bool {
        self.fillings.iter().all(|fit| fit.passes != Some(false))
            && self.findings.iter().all(|finding| finding.code != Code::HostFailed)
    }
}

/// How a filling sits in its opening. The first that applies holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Verdict {
    /// The filling or its opening has no usable shape; [`Fit::reason`] says which.
    Unchecked,
    /// The filling is farther than the tolerance from the opening's volume. It fails.
    Outside,
    /// The depth exceeds the tolerance. It fails.
    Clash,
    /// The overhang exceeds the tolerance, as a casing's or a handle's does. It passes unless the check is strict.
    Protrudes,
    /// The filling lies within its opening. It passes.
    Inside,
}

impl Verdict {
    /// `unchecked`, `outside`, `clash`, `protrudes` or `inside`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Unchecked => "unchecked",
            Self::Outside => "outside",
            Self::Clash => "clash",
            Self::Protrudes => "protrudes",
            Self::Inside => "inside",
        }
    }
}

/// A side of an opening, for someone who looks through it along the filling's Y axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Side {
    /// The left jamb.
    Left,
    /// The right jamb.
    Right,
    /// The top.
    Head,
    /// The bottom.
    Sill,
    /// The near end, and within the opening's outline.
    Front,
    /// The far end, and within the opening's outline.
    Back,
}

impl Side {
    /// `left`, `right`, `head`, `sill`, `front` or `back`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Head => "head",
            Self::Sill => "sill",
            Self::Front => "front",
            Self::Back => "back",
        }
    }
}

/// The metres between each side of an opening and the part of the filling that lies within the host's thickness.
/// A gap is negative where the filling reaches past the reveal.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Gaps {
    /// At the left jamb.
    pub left: f64,
    /// At the right jamb.
    pub right: f64,
    /// At the top.
    pub head: f64,
    /// At the bottom.
    pub sill: f64,
}

/// The verdict on one filling in one opening. Lengths are metres, good to 0.1 mm; an unchecked filling has none.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Fit {
    /// The door, window or other element.
    pub filling: Identity,
    /// The opening that it fills.
    pub opening: Identity,
    /// The element that the opening voids. Of several, it is the one in which the filling fits worst.
    pub host: Option<Identity>,
    /// The name of the filling's storey, or else of the host's.
    pub storey: Option<String>,
    /// How the filling sits.
    pub verdict: Verdict,
    /// Whether the verdict passes; `None` if unchecked.
    pub passes: Option<bool>,
    /// Why the filling is unchecked.
    pub reason: Option<String>,
    /// The greatest distance from a point of the filling's surface within the voided host to that host's surface.
    pub depth: Option<f64>,
    /// The greatest distance from a point of the filling's surface to the opening's volume.
    pub overhang: Option<f64>,
    /// The least distance between the filling and the opening's volume, if the verdict is `outside`.
    pub distance: Option<f64>,
    /// The point of the filling, in world coordinates, at which the [`excess`](Self::excess) is measured.
    pub witness: Option<[f64; 3]>,
    /// The side of the opening at which that point lies.
    pub side: Option<Side>,
    /// The gaps to the reveal; `None` if no part of the filling lies within the host's thickness.
    pub gaps: Option<Gaps>,
    /// The opening's extent from left to right.
    pub opening_width: Option<f64>,
    /// The opening's extent from sill to head.
    pub opening_height: Option<f64>,
    /// A move, in world coordinates, that was tried and seats a filling that is `outside` or a `clash`.
    pub seating_move: Option<[f64; 3]>,
    /// The same move in the opening's terms: to the right, to the back, and up.
    pub seating_move_local: Option<[f64; 3]>,
    /// Present if the filling fails and [`CheckOptions::illustrations`] is set. Not serialized.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub illustration: Option<Box<Illustration>>,
}

impl Fit {
    /// The length that decides the verdict: the distance if `outside`, the depth if `clash`, the overhang if
    /// `protrudes`, and otherwise `None`.
    pub fn excess(&self) -> Option<f64> {
        match self.verdict {
            Verdict::Outside => self.distance,
            Verdict::Clash => self.depth,
            Verdict::Protrudes => self.overhang,
            Verdict::Unchecked | Verdict::Inside => None,
        }
    }

    /// Orders fits by verdict, as [`Verdict`] lists them, and within a verdict the greater excess first.
    pub fn worse_first(&self, other: &Self) -> std::cmp::Ordering {
        let excess = |fit: &Self| fit.excess().unwrap_or(0.0);
        (self.verdict as u8).cmp(&(other.verdict as u8)).then(excess(other).total_cmp(&excess(self)))
    }
}

/// What it takes to draw a failure, in the opening's frame: the origin in its middle, X to the right, Y to the back
/// and Z up.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Illustration {
    /// From the opening's frame to the world; `None` if the host has no usable place in the world.
    pub frame: Option<Matrix>,
    /// The least and the greatest coordinates of the opening, within the host's thickness.
    pub opening_bounds: [[f64; 3]; 2],
    /// The least and the greatest coordinates of the filling.
    pub filling_bounds: [[f64; 3]; 2],
    /// The witness point, and the point of the host or the opening that it is measured to.
    pub dimension: [[f64; 3]; 2],
    /// The section along the host through the witness point, in X and Z.
    pub elevation: Section,
    /// The section across the host through the witness point, in X and Y.
    pub plan: Section,
    /// The voided host's meshes, each with its transform to the opening's frame.
    pub host: Vec<(Mesh, Matrix)>,
    /// The opening's meshes, likewise.
    pub opening: Vec<(Mesh, Matrix)>,
    /// The filling's meshes, likewise.
    pub filling: Vec<(Mesh, Matrix)>,
}

/// The polylines in which a plane cuts the shapes. One that closes ends with its first point; fill by non-zero winding.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Section {
    /// The voided host near the opening.
    pub host: Vec<Vec<[f64; 2]>>,
    /// The opening.
    pub opening: Vec<Vec<[f64; 2]>>,
    /// The filling and its parts.
    pub filling: Vec<Vec<[f64; 2]>>,
}
