//! Small models whose right answers are known in closed form: one for each way in which cutting openings is known to
//! go wrong, and for each rule of IFC that decides the geometry.

mod coincidence;
mod curves;
mod expect;
mod fillings;
mod half_spaces;
mod ifc;
mod limits;
mod operands;
mod placements;
mod relations;
