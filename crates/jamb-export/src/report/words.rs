//! The phrases that the reports for people share.

use jamb::{Fit, Identity, Side, Verdict};

/// Metres as millimetres, to the tenth that measures are good to.
pub(super) fn millimetres(metres: f64) -> f64 {
    // Adding zero turns a negative zero into zero.
    (metres * 1e4).round() / 10.0 + 0.0
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The class and, if there is one, the name.
pub(super) fn title(element: &Identity) -> String {
    match element.name.as_deref() {
        None | Some("") => element.class.to_owned(),
        Some(name) => format!("{} \"{name}\"", element.class),
    }
}

/// The title with the GlobalId and the id.
pub(super) fn full_title(element: &Identity) -> String {
    format!("{} {} #{}", title(element), element.global_id, element.id)
}

/// What the verdict means for this filling, as a phrase that follows its name.
pub(super) fn fault(fit: &Fit) -> String {
    let excess = millimetres(fit.excess().unwrap_or_default());
    let place = match fit.side {
        Some(Side::Left) => " on the left",
        Some(Side::Right) => " on the right",
        Some(Side::Head) => " at the head",
        Some(Side::Sill) => " at the sill",
        Some(Side::Front) => " at the front",
        Some(Side::Back) => " at the back",
        _ => "",
    };
    match fit.verdict {
        Verdict::Outside => format!("lies {excess} mm outside its opening{place}"),
        Verdict::Clash => format!("cuts {excess} mm into its host{place}"),
        Verdict::Protrudes => format!("reaches {excess} mm out of its opening{place}"),
        Verdict::Inside => "lies within its opening".to_owned(),
        _ => format!("is unchecked: {}", fit.reason.as_deref().unwrap_or_default()),
    }
}

/// What would seat a misplaced filling, or why no move can, as a sentence.
pub(super) fn remedy(fit: &Fit) -> Option<String> {
    if let Some(shift) = fit.seating_move_local {
        let ways = [["left", "right"], ["to the front", "to the back"], ["down", "up"]];
        let steps = shift.map(millimetres).into_iter().zip(ways).filter(|&(length, _)| length != 0.0);
        let steps: Vec<String> =
            steps.map(|(length, way)| format!("{} mm {}", length.abs(), way[usize::from(length > 0.0)])).collect();
        return Some(format!("Moving it {} would seat it.", steps.join(" and ")));
    }
    let gaps = fit.gaps.filter(|_| fit.verdict == Verdict::Clash)?;
    let excesses = [(gaps.left + gaps.right, "wider"), (gaps.head + gaps.sill, "taller")];
    let excesses =
        excesses.into_iter().map(|(room, way)| (-millimetres(room), way)).filter(|&(excess, _)| excess > 0.0);
    let excesses: Vec<String> = excesses.map(|(excess, way)| format!("{excess} mm {way}")).collect();
    (!excesses.is_empty()).then(|| format!("Within the host it is {} than its opening.", excesses.join(" and ")))
}
