//! Mesh and report formats for jamb.
