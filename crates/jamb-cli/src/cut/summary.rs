//! The lines that sum up a model's cut, and a batch's.

use jamb_export::CutCounts;

use crate::Outcome;
use crate::console::counted;

/// Such as `12 hosts (11 closed, 1 failed), 30 openings (30 through)`.
pub fn of_model(counts: &CutCounts) -> String {
    let hosts =
        [(counts.hosts_closed, "closed"), (counts.hosts_not_solid, "not solid"), (counts.hosts_failed, "failed")];
    let openings = [
        (counts.through, "through"),
        (counts.recess, "recessed"),
        (counts.removed_nothing, "removed nothing"),
        (counts.reference_only, "reference only"),
        (counts.no_shape, "without a shape"),
        (counts.openings_failed, "failed"),
    ];
    let mut parts = vec![itemised(counts.hosts, "host", &hosts), itemised(counts.openings, "opening", &openings)];
    if counts.others > 0 {
        parts.push(itemised(counts.others, "other element", &[(counts.others_failed, "failed")]));
    }
    parts.join(", ")
}

/// Such as `3 models (2 fine, 1 unusable)`.
pub fn of_batch(outcomes: &[Outcome]) -> String {
    let kinds = [(Outcome::Fine, "fine"), (Outcome::Faults, "with failed elements"), (Outcome::Unusable, "unusable")];
    let kinds = kinds.map(|(kind, words)| (outcomes.iter().filter(|&&outcome| outcome == kind).count() as u64, words));
    itemised(outcomes.len() as u64, "model", &kinds)
}

fn itemised(total: u64, noun: &str, kinds: &[(u64, &str)]) -> String {
    let kinds: Vec<String> =
        kinds.iter().filter(|kind| kind.0 > 0).map(|(count, words)| format!("{count} {words}")).collect();
    if kinds.is_empty() { counted(total, noun) } else { format!("{} ({})", counted(total, noun), kinds.join(", ")) }
}
