//! Meshes a whole model on a pool of the caller's own, and takes each element as soon as it is ready.
//!
//!     cargo run --release --example stream test-models/sample-building.ifc

use jamb::{Control, CutOptions, Model};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: stream MODEL")?;
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build()?;

    let mut options = CutOptions::default();
    options.all = true;
    // A clone of this control, kept by another thread, can cancel the work.
    options.control = Control::default().on_progress(|progress| eprint!("\r{} of {}", progress.done, progress.total));

    let (mut triangles, mut outlines) = (0, 0);
    pool.install(|| {
        Model::open(&path)?.stream(&options, |element| {
            for item in &element.items {
                let buffers = item.buffers();
                triangles += buffers.indices.len() / 3;
                outlines += item.mesh.feature_edges_in(&buffers, 0.5).len();
            }
        })
    })?;
    println!("\n{triangles} triangles and {outlines} outline edges");
    Ok(())
}
