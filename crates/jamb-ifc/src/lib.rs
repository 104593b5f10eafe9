//! Resolves IFC entities to units, placements, shapes and relations; internal to jamb.
