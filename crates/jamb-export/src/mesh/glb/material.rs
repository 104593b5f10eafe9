//! The material of an item: its own colour, or one that suits its element.

use jamb::{Element, Item, Role};

use crate::mesh::text::append;

const PLAIN: [f32; 4] = [0.82, 0.81, 0.78, 1.0];
const FILLING: [f32; 4] = [0.62, 0.50, 0.38, 1.0];
const OPENING: [f32; 4] = [0.95, 0.55, 0.15, 0.4];
const SPACE: [f32; 4] = [0.55, 0.75, 0.90, 0.15];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Material {
    /// The bits of red, green and blue in sRGB, and of the opacity.
    colour: [u32; 4],
    /// An open surface is seen from behind too.
    double_sided: bool,
}

impl Material {
    pub fn of(item: &Item, element: &Element) -> Self {
        let usual = match (element.role, element.identity.class) {
            (Role::Opening, _) => OPENING,
            (Role::Filling, _) => FILLING,
            (_, "IfcSpace" | "IfcSpatialZone") => SPACE,
            _ => PLAIN,
        };
        let mut colour = item.colour.unwrap_or(usual);
        // Openings and spaces are air, whatever colour the model gives them.
        colour[3] = colour[3].min(usual[3]);
        let in_range = |channel: f32| if channel > 0.0 { channel.min(1.0) } else { 0.0 };
        Self { colour: colour.map(|channel| in_range(channel).to_bits()), double_sided: !item.mesh.is_closed() }
    }

    pub fn append_json(self, out: &mut Vec<u8>) {
        let [red, green, blue, opacity] = self.colour.map(f32::from_bits);
        let colour = [linear(red), linear(green), linear(blue), opacity];
        append!(out, r#"{"pbrMetallicRoughness":{"baseColorFactor":"#, colour, r#","metallicFactor":0}"#);
        if opacity < 1.0 {
            append!(out, r#","alphaMode":"BLEND""#);
        }
        append!(out, if self.double_sided { r#","doubleSided":true}"# } else { "}" });
    }
}

/// Undoes the sRGB transfer function (IEC 61966-2-1).
fn linear(channel: f32) -> f32 {
    if channel <= 0.04045 { channel / 12.92 } else { ((channel + 0.055) / 1.055).powf(2.4).min(1.0) }
}
