//! What a call leaves for JavaScript to copy out.

use jamb::Mesh;
use jamb_export::batch::{Batch, Sections};
use serde::Serialize;

/// Why a call gave no result. It becomes a `JambError`.
#[derive(Serialize)]
pub struct Failure {
    kind: &'static str,
    message: String,
}

impl From<jamb::Error> for Failure {
    fn from(error: jamb::Error) -> Self {
        Self { kind: error.kind().as_str(), message: error.to_string() }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Outcome<T> {
    Value(T),
    Error(Failure),
}

/// JSON, and the arrays that go with it.
pub struct Reply {
    json: Vec<u8>,
    arrays: Arrays,
}

enum Arrays {
    None,
    Batch(Sections),
    Mesh(Mesh),
}

impl Reply {
    pub fn new(value: impl Serialize) -> Self {
        Self::of(&Outcome::Value(value))
    }

    pub fn with_batch(self, batch: Batch) -> Self {
        Self { arrays: Arrays::Batch(batch.into_sections()), ..self }
    }

    pub fn with_mesh(self, mesh: Mesh) -> Self {
        Self { arrays: Arrays::Mesh(mesh), ..self }
    }

    pub fn sections(&self) -> Vec<&[u8]> {
        let mut sections = vec![&self.json[..]];
        match &self.arrays {
            Arrays::None => {}
            Arrays::Batch(batch) => sections.extend(batch.named().map(|(_, bytes)| bytes)),
            Arrays::Mesh(mesh) => {
                sections.push(bytemuck::cast_slice(mesh.vertices()));
                sections.push(bytemuck::cast_slice(mesh.triangles()));
            }
        }
        sections
    }

    fn of(outcome: &Outcome<impl Serialize>) -> Self {
        Self { json: serde_json::to_vec(outcome).expect("results are plain data"), arrays: Arrays::None }
    }
}

impl From<Failure> for Reply {
    fn from(failure: Failure) -> Self {
        Self::of(&Outcome::<()>::Error(failure))
    }
}
