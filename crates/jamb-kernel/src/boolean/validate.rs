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
    // Snapping moves no face by more than the tolerance.
    let slack = tolerance.length() * (spread.iter().map(|operand| operand.solid.area()).sum::<f64>() + mesh.area());
    let (volume, gross) = (mesh.volume(), host.solid.volume());
    let held = others.iter().map(|operand| operand.solid.volume().abs()).sum::<f64>();
    require(volume >= -slack, "it is inside out")?;
    if problem.operator == Operator::Union {
        require(volume >= gross - slack && volume <= gross + held + slack, "its volume is not that of a union")?;
        return Ok(mesh);
    }
    require(volume <= gross + slack, "it is larger than the host")?;
    if problem.operator == Operator::Difference {
        let (sum, most) = (ledger.volumes().sum::<f64>(), ledger.volumes().fold(0.0, f64::max));
        require(gross - volume <= sum + slack, "more was removed than the openings hold")?;
        require(gross - volume >= most - slack, "less was removed than an opening holds")?;
    }
    Ok(mesh)
}
