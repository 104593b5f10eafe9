//! Seats each misplaced door or window, and rechecks only the wall that it is in.
//!
//!     cargo run --release --example edit test-models/sample-building.ifc

use jamb::{CheckOptions, Edit, Model};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut model = Model::open(std::env::args().nth(1).ok_or("usage: edit MODEL")?)?;
    let mut options = CheckOptions::default();
    for fit in model.check(&options)?.failures() {
        let Some(by) = fit.seating_move else { continue };
        options.hosts = Some(model.edit(&Edit::move_filling(fit.filling.id, by))?.hosts);
        for after in model.check(&options)?.fillings.iter().filter(|after| after.filling == fit.filling) {
            println!("{:?}: {} -> {}", fit.filling.name, fit.verdict.as_str(), after.verdict.as_str());
        }
    }
    Ok(())
}
