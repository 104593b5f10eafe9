//! Writes STEP (AP214): a product for each part, in millimetres and world coordinates.
//!
//! Parts are not placed by an assembly. OpenCASCADE sets its tolerances as it reads a part, and those that suit the
//! origin are below the rounding error at map coordinates, so that it would then find the placed solid invalid.

mod shape;
mod text;

use std::io::{self, Write};

use jamb_kernel::glam::DAffine3;

use self::shape::ShapeWriter;
use self::text::{Id, Length, List, Real, Records, Text};
use crate::Brep;

/// One product.
#[derive(Clone, Debug)]
pub struct Part<'a> {
    /// The part number.
    pub id: &'a str,
    /// What a CAD system shows in its tree.
    pub name: &'a str,
    /// Free text.
    pub description: &'a str,
    /// The rotation and translation from the bodies' frame to the world.
    pub placement: DAffine3,
    /// The bodies, each with its colour in sRGB.
    pub bodies: Vec<(&'a Brep, Option<[f32; 3]>)>,
}

/// Writes parts as they come, and keeps nothing of them.
#[derive(Debug)]
pub struct StepWriter<W> {
    records: Records<W>,
    product_context: Id,
    definition_context: Id,
    /// Length, angle and solid angle.
    units: [Id; 3],
}

/// The least uncertainty that is declared, in metres.
const LEAST_UNCERTAINTY: f64 = 1e-7;

impl<W: Write> StepWriter<W> {
    /// Writes the header of a file called `name`.
    pub fn new(mut out: W, name: &str) -> io::Result<Self> {
        let (name, version) = (Text(name), env!("CARGO_PKG_VERSION"));
        writeln!(out, "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Building elements'),'2;1');")?;
        writeln!(out, "FILE_NAME({name},'',(''),(''),'jamb {version}','jamb {version}','');")?;
        writeln!(out, "FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\nENDSEC;\nDATA;")?;
        let mut records = Records::new(out);
        let application =
            records.add(format_args!("APPLICATION_CONTEXT('core data for automotive mechanical design processes')"))?;
        records.add(format_args!(
            "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})"
        ))?;
        let product_context = records.add(format_args!("PRODUCT_CONTEXT('',{application},'mechanical')"))?;
        let definition_context =
            records.add(format_args!("PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"))?;
        let units = [
            records.add(format_args!("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"))?,
            records.add(format_args!("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"))?,
            records.add(format_args!("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())"))?,
        ];
        Ok(Self { records, product_context, definition_context, units })
    }

    /// Adds a product, unless the part has no faces.
    pub fn add(&mut self, part: &Part<'_>) -> io::Result<()> {
        if part.bodies.iter().all(|(body, _)| body.faces.is_empty()) {
            return Ok(());
        }
        self.records.frame = part.placement;
        let (mut items, mut styles) = (Vec::new(), Vec::new());
        for &(body, colour) in &part.bodies {
            let added = ShapeWriter::new(&mut self.records, body).items()?;
            if let Some(style) = colour.map(|colour| self.style(colour)).transpose()? {
                for item in &added {
                    styles.push(self.records.add(format_args!("STYLED_ITEM('',({style}),{item})"))?);
                }
            }
            items.extend(added);
        }
        let context = self.context(part.bodies.iter().map(|(body, _)| body.deviation()).fold(0.0, f64::max))?;
        let keyword = if part.bodies.iter().all(|(body, _)| body.is_closed()) {
            "ADVANCED_BREP_SHAPE_REPRESENTATION"
        } else if part.bodies.iter().all(|(body, _)| body.solids.is_empty()) {
            "MANIFOLD_SURFACE_SHAPE_REPRESENTATION"
        } else {
            "SHAPE_REPRESENTATION"
        };
        let shape = self.records.add(format_args!("{keyword}('',{},{context})", List(&items)))?;
        if !styles.is_empty() {
            let keyword = "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION";
            self.records.add(format_args!("{keyword}('',{},{context})", List(&styles)))?;
        }
        self.product([part.id, part.name, part.description].map(Text), shape)
    }

    /// Ends the file, and gives the writer back without flushing it.
    pub fn finish(mut self) -> io::Result<W> {
        writeln!(self.records.out, "ENDSEC;\nEND-ISO-10303-21;")?;
        Ok(self.records.out)
    }

    /// The units, and how far edges may stray from their faces.
    fn context(&mut self, deviation: f64) -> io::Result<Id> {
        let (length, uncertainty, units) = (self.units[0], Length(deviation.max(LEAST_UNCERTAINTY)), List(&self.units));
        let uncertainty = self.records.add(format_args!(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({uncertainty}),{length},'distance_accuracy_value','')"
        ))?;
        self.records.add(format_args!(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))\
             GLOBAL_UNIT_ASSIGNED_CONTEXT({units})REPRESENTATION_CONTEXT('','3D'))"
        ))
    }

    fn product(&mut self, [id, name, description]: [Text<'_>; 3], shape: Id) -> io::Result<()> {
        let Self { records, product_context, definition_context, .. } = self;
        let product = records.add(format_args!("PRODUCT({id},{name},{description},({product_context}))"))?;
        records.add(format_args!("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))"))?;
        let formation = records.add(format_args!("PRODUCT_DEFINITION_FORMATION('','',{product})"))?;
        let definition =
            records.add(format_args!("PRODUCT_DEFINITION('design','',{formation},{definition_context})"))?;
        let property = records.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{definition})"))?;
        records.add(format_args!("SHAPE_DEFINITION_REPRESENTATION({property},{shape})")).map(drop)
    }

    fn style(&mut self, colour: [f32; 3]) -> io::Result<Id> {
        let [red, green, blue] = colour.map(|part| Real(f64::from((part * 1e4).round() as u16).min(1e4) / 1e4));
        let records = &mut self.records;
        let colour = records.add(format_args!("COLOUR_RGB('',{red},{green},{blue})"))?;
        let fill = records.add(format_args!("FILL_AREA_STYLE_COLOUR('',{colour})"))?;
        let area = records.add(format_args!("FILL_AREA_STYLE('',({fill}))"))?;
        let surface = records.add(format_args!("SURFACE_STYLE_FILL_AREA({area})"))?;
        let side = records.add(format_args!("SURFACE_SIDE_STYLE('',({surface}))"))?;
        let usage = records.add(format_args!("SURFACE_STYLE_USAGE(.BOTH.,{side})"))?;
        records.add(format_args!("PRESENTATION_STYLE_ASSIGNMENT(({usage}))"))
    }
}
