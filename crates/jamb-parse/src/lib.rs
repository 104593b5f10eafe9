//! Indexes IFC files and decodes their entities on demand; internal to jamb.
