//! Checks a route's result against its operands. Each error names the defect.

use super::Problem;
use super::removal::Ledger;
use crate::closure::Balance;
use crate::{Bounds, Error, Mesh, Operator, Solid, Tolerance};

fn require(holds: bool, defect: &'static str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::Invalid(defect)) }
}

/// The result's triangles, if it is sound. The checks are made on them, since they are what callers get.
pub(super) fn result(problem: &Problem, solid: &Solid, ledger: &Ledger, tolerance: Tolerance) -> Result<Mesh, Error> {
    let (host, others) = (&problem.operands[0], &problem.operands[1..]);
    require(host.solid.open || !solid.open, "it has a crack")?;
    let (mesh, proper) = solid.triangulate_checked();
    require(proper, "a face crosses itself")?;

    let spread = if problem.operator == Operator::Union { problem.operands } else { &problem.operands[..1] };
    let limit = spread.iter().fold(Bounds::EMPTY, |all, operand| all.union(&operand.bounds));
    let limit = limit.grown(2.0 * tolerance.length());
    require(mesh.vertices.iter().all(|&vertex| limit.overlaps(&Bounds::of([vertex]))), "it reaches out of the host")?;
    if host.solid.open {
        let perimeters = host.solid.corners.len() as f64 * limit.size().length();
        require(mesh.area() <= host.solid.area() + tolerance.length() * perimeters, "it is larger than the host")?;
        return Ok(mesh);
    }

    let mut balance = Balance::default();
    mesh.triangles.iter().for_each(|triangle| balance.add_loop(triangle));
    require(balance.is_closed(), "its triangles have a crack")?;

    if ledger.host_inverted {
        // Removing a negative volume adds to the rest, so volumes bound nothing. The caller is told.
        return Ok(mesh);
    }
    let (volume, gross) = (mesh.volume(), host.solid.volume());
    let volumes_agree = |slack: f64| {
        require(volume >= -slack, "it is inside out")?;
        if problem.operator == Operator::Union {
            let held = others.iter().map(|operand| operand.solid.volume().abs()).sum::<f64>();
            return require(
                volume >= gross - slack && volume <= gross + held + slack,
                "its volume is not that of a union",
            );
        }
        require(volume <= gross + slack, "it is larger than the host")?;
        if problem.operator == Operator::Difference {
            let (sum, most) = (ledger.volumes().sum::<f64>(), ledger.volumes().fold(0.0, f64::max));
            require(gross - volume <= sum + slack, "more was removed than the openings hold")?;
            require(gross - volume >= most - slack, "less was removed than an opening holds")?;
        }
        Ok(())
    };
    // Snapping moves no face by more than the tolerance. Mostly it moves none, and the areas need not be found.
    let area = || spread.iter().map(|operand| operand.solid.area()).sum::<f64>() + mesh.area();
    let rounding = tolerance.rounding() * limit.size().length();
    volumes_agree(rounding).or_else(|_| volumes_agree(tolerance.length() * area())).map(|()| mesh)
}

#[cfg(test)]
mod tests {
    use glam::{DAffine3, DVec2, DVec3};

    use super::super::Operand;
    use super::*;
    use crate::{Extrusion, Ring, Settings, Shape, Source, evaluate};

    /// A unit square, from z = 0 to `height`.
    fn block(height: f64) -> Solid {
        let profile = Ring::polygon(vec![DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y]).into();
        let shape = Shape::Extrusion(Extrusion { profile, frame: DAffine3::IDENTITY, sweep: DVec3::Z * height });
        evaluate(&shape, &DAffine3::IDENTITY, &Settings::default()).unwrap().solid
    }

    /// The verdict on `solid` as what is left of a unit cube, of which an opening holds a quarter.
    fn verdict(solid: &Solid) -> Result<(), Error> {
        let (host, mut ledger) = (block(1.0), Ledger::new(1));
        ledger.add_volume(Source::Opening(0), 0.25);
        let problem =
            Problem { operands: &[Operand::new(&host, Source::Host)], operator: Operator::Difference, openings: 1 };
        result(&problem, solid, &ledger, Tolerance::default()).map(drop)
    }

    #[test]
    fn each_defect_is_named_and_a_sound_result_passes() {
        let broken = |change: fn(&mut Solid)| {
            let mut solid = block(0.75);
            change(&mut solid);
            solid
        };
        assert_eq!(verdict(&block(0.75)), Ok(()));
        let defects = [
            (broken(|solid| _ = solid.faces.pop()), "its triangles have a crack"),
            (broken(|solid| solid.corners.swap(0, 1)), "a face crosses itself"),
            (block(1.5), "it reaches out of the host"),
            (block(0.5), "more was removed than the openings hold"),
            (Solid::default(), "more was removed than the openings hold"),
            (block(1.0), "less was removed than an opening holds"),
        ];
        for (solid, defect) in defects {
            assert_eq!(verdict(&solid), Err(Error::Invalid(defect)));
        }
        let mut inverted = block(0.75);
        inverted.corners.chunks_mut(4).for_each(<[u32]>::reverse);
        inverted.faces.iter_mut().for_each(|face| face.plane = face.plane.flipped());
        assert_eq!(verdict(&inverted), Err(Error::Invalid("it is inside out")));
    }
}
