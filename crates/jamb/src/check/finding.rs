//! What a check has to say besides its verdicts.

use std::fmt;
use std::str::FromStr;

use crate::{Error, ErrorKind, Identity, Severity};

/// One thing worth knowing about an opening, a filling or a host.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Finding {
    /// The kind of finding.
    pub code: Code,
    /// How much it matters.
    pub severity: Severity,
    /// A plain sentence. It may quote text from the model.
    pub message: String,
    /// The element that the finding is about.
    pub element: Identity,
    /// The other elements involved, such as the host, or the second party to a clash.
    pub related: Vec<Identity>,
    /// The name of the storey.
    pub storey: Option<String>,
    /// Where to look, in world coordinates; `None` for a finding about relations alone.
    pub witness: Option<[f64; 3]>,
    /// The length that the message states, in metres.
    pub length: Option<f64>,
}

macro_rules! codes {
    ($($variant:ident $name:literal $severity:ident $meaning:literal;)*) => {
        /// The kind of a [`Finding`]. Its name, such as `opening-stops-short`, never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = $meaning] $variant,)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The stable name.
            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What the findings with this code have in common, as a sentence.
            pub fn meaning(self) -> &'static str {
                match self { $(Self::$variant => $meaning,)* }
            }

            /// The severity of such a finding, unless its circumstances make it harmless.
            pub(super) fn severity(self) -> Severity {
                match self { $(Self::$variant => Severity::$severity,)* }
            }
        }
    };
}

codes! {
    HostFailed "host-failed" Error "A host could not be cut in full.";
    OpeningWithoutHost "opening-without-host" Error "An opening voids no element.";
    OpeningInSeveralHosts "opening-in-several-hosts" Error "An opening voids more than one element.";
    OpeningVoided "opening-voided" Error "An opening is itself voided.";
    OpeningAsFilling "opening-as-filling" Error "An opening fills another opening.";
    FillingInSeveralOpenings "filling-in-several-openings" Error "An element fills more than one opening.";
    FillingClash "filling-clash" Warning "Two fillings overlap.";
    NeighbourClash "neighbour-clash" Warning "A filling overlaps an element other than its host.";
    ClashUnchecked "clash-unchecked" Warning "An element is too intricate or too crowded to be checked for clashes.";
    FillingClearOfHost "filling-clear-of-host" Warning "A filling is in its opening, but clear of the host.";
    FillingIncomplete "filling-incomplete" Warning "A filling was measured without a part that could not be read.";
    HostNotSolid "host-not-solid" Warning "A filling's host has no closed body, so a clash may be missed.";
    OpeningStopsShort "opening-stops-short" Warning "A filled opening stops short of the host's far face.";
    OpeningWithoutShape "opening-without-shape" Warning "An opening has no shape.";
    OpeningDuplicate "opening-duplicate" Warning "An opening repeats another one of the same host.";
    OpeningConsumesHost "opening-consumes-host" Warning "Nothing is left of a host.";
    ReferenceOpeningBlocked "reference-opening-blocked" Warning "A Reference opening is still full of material.";
    OpeningInSpatialStructure "opening-in-spatial-structure" Warning "An opening is contained in the spatial structure.";
    OverallSizeMismatch "overall-size-mismatch" Info "OverallWidth or OverallHeight is at odds with the opening.";
    OpeningLabelMismatch "opening-label-mismatch" Info "An opening's shape contradicts its label, OPENING or RECESS.";
    OpeningRemovesNothing "opening-removes-nothing" Info "An opening takes nothing from its host.";
    OpeningUnfilled "opening-unfilled" Info "An opening has no filling.";
    FillingWithoutOpening "filling-without-opening" Info "A door or window is in no opening.";
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl FromStr for Code {
    type Err = Error;

    /// The code with this name. The error lists all names.
    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|code| code.as_str() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|code| code.as_str()).collect();
            Error::new(ErrorKind::Argument, format_args!("no finding has the code {name:?}; use {}", names.join(", ")))
        })
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Code {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}
