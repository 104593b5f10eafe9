//! Converts jamb's solids to and from truck and writes STEP; internal to jamb.
