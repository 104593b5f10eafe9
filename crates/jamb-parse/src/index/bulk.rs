//! Recognises the kinds that make up nine tenths of a file and are only ever reached by reference.
//!
//! The scan spends no more time on their type, and lists every other record by kind. The choice affects speed alone.

use crate::Kind::{self, *};

/// Each stands for every kind that starts with the same eight letters after `Ifc`.
const BULK: &[Kind] = &[
    IfcAdvancedFace,
    IfcArbitraryClosedProfileDef,
    IfcAxis2Placement3D,
    IfcCartesianPoint,
    IfcCompositeCurve,
    IfcConnectionSurfaceGeometry,
    IfcDirection,
    IfcEdgeCurve,
    IfcEdgeLoop,
    IfcElementQuantity,
    IfcExtrudedAreaSolid,
    IfcFace,
    IfcFaceBound,
    IfcFaceOuterBound,
    IfcIndexedPolygonalFace,
    IfcLine,
    IfcLocalPlacement,
    IfcMappedItem,
    IfcOrientedEdge,
    IfcPlane,
    IfcPolyLoop,
    IfcPolyline,
    IfcProductDefinitionShape,
    IfcProperty,
    IfcQuantityLength,
    IfcRectangleProfileDef,
    IfcRelSpaceBoundary,
    IfcShapeRepresentation,
    IfcTrimmedCurve,
    IfcVector,
    IfcVertexPoint,
];

/// How much of a keyword, `Ifc` included, decides.
pub(super) const KEY_LEN: usize = 11;

/// A table without collisions, and the multiplier that was found to give one.
const PERFECT: ([u64; 256], u64) = {
    const FREE: u64 = u64::MAX;
    let mut multiplier: u64 = 0x9E37_79B9_7F4A_7C15;
    'search: loop {
        multiplier = multiplier.wrapping_mul(0xD134_2543_DE82_EF95);
        let mut table = [FREE; 256];
        let mut row = 0;
        while row < BULK.len() {
            let key = key(&padded(BULK[row].name_bytes()));
            if table[slot(key, multiplier)] != FREE {
                continue 'search;
            }
            table[slot(key, multiplier)] = key;
            row += 1;
        }
        break (table, multiplier);
    }
};

#[inline(always)]
const fn slot(key: u64, multiplier: u64) -> usize {
    (key.wrapping_mul(multiplier) >> 56) as usize
}

/// Up to eight leading letters after `Ifc`, in upper case. Letters have bit 6 set, and what ends a keyword has not.
#[inline(always)]
const fn key(start: &[u8; KEY_LEN]) -> u64 {
    let word = u64::from_le_bytes(*start.last_chunk().unwrap());
    let others = (!word & 0x4040_4040_4040_4040) >> 6;
    word & 0xDFDF_DFDF_DFDF_DFDF & others.wrapping_sub(1) & !others
}

const fn padded(text: &[u8]) -> [u8; KEY_LEN] {
    let mut start = [0; KEY_LEN];
    let len = if text.len() < KEY_LEN { text.len() } else { KEY_LEN };
    start.split_at_mut(len).0.copy_from_slice(text.split_at(len).0);
    start
}

/// Whether a record whose keyword starts so is left out of the list by kind.
#[inline(always)]
pub(super) fn starts_bulk(start: &[u8; KEY_LEN]) -> bool {
    static KEYS: [u64; 256] = PERFECT.0;
    let key = key(start);
    KEYS[slot(key, PERFECT.1)] == key
}

/// Whether records of this kind may be missing from the list by kind.
pub(super) fn is_bulk(kind: Kind) -> bool {
    kind != Unknown && starts_bulk(&padded(kind.name_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kinds_that_are_searched_for_are_listed() {
        let sought = [IfcProduct, IfcProject, IfcStyledItem, IfcRelDecomposes, IfcRelVoidsElement, IfcRelFillsElement];
        for kind in Kind::every().filter(|kind| sought.iter().any(|&sought| kind.is_a(sought))) {
            assert!(!is_bulk(kind), "{kind}");
        }
        assert!(is_bulk(IfcCartesianPointList3D) && starts_bulk(b"ifcface((#1") && !starts_bulk(b"IFCFACETEDB"));
    }
}
