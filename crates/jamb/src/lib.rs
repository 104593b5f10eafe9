//! Cuts the openings of IFC building models and checks that doors and windows fit them.
