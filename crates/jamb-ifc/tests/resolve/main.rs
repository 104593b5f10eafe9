//! Small models, written inline, against volumes and positions known in closed form.

mod advanced;
mod bad_input;
mod bodies;
mod curves;
mod model;
mod placements;
mod profiles;
mod relations;
mod solids;
