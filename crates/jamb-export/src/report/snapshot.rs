//! A camera on a fault, and the PNG of what it sees: the filling through a translucent host, its offending part red.

use std::io;

use glam::{DMat3, DMat4, DVec2, DVec3, Vec3, dvec2, dvec3, vec3};
use jamb::{Illustration, Matrix, Mesh, Verdict};

/// The vertical field of view in degrees; BCF 2.1 allows 45 to 60.
pub(super) const FIELD_OF_VIEW: f64 = 45.0;

const WIDTH: usize = 640;
const HEIGHT: usize = 480;
const SIZE: DVec2 = dvec2(WIDTH as f64, HEIGHT as f64);

/// The metres that the camera takes in around the filling and its opening.
const SURROUNDINGS: f64 = 0.05;

/// A point is judged this many metres under the filling's surface, so that flush faces are not marked.
const SKIN: f64 = 5e-4;

/// A pixel is on an edge if its neighbour's normal has a lesser cosine to its own, or if it stands out from the plane
/// of its neighbours by this share of its depth.
const CREASE_COSINE: f32 = 0.9;
const LEAST_STEP: f64 = 0.002;

const BACKGROUND: Vec3 = Vec3::ONE;
const HOST: Vec3 = vec3(0.84, 0.85, 0.87);
const FILLING: Vec3 = vec3(0.5, 0.7, 0.95);
const OFFENDING: Vec3 = vec3(0.98, 0.2, 0.16);
const MARKER: Vec3 = vec3(1.0, 0.8, 0.1);

/// In pixels.
fn focal_length() -> f64 {
    SIZE.y / 2.0 / (FIELD_OF_VIEW / 2.0).to_radians().tan()
}

/// A camera in the opening's frame.
pub(super) struct Camera {
    pub position: DVec3,
    pub direction: DVec3,
    pub up: DVec3,
}

impl Camera {
    /// Looks at the witness point, a little from the side and from above, with all of the filling and opening in view.
    pub fn on(picture: &Illustration) -> Self {
        let witness = DVec3::from(picture.dimension[0]);
        let [opening, filling] = [picture.opening_bounds, picture.filling_bounds].map(|bounds| bounds.map(DVec3::from));
        let (min, max) = (opening[0].min(filling[0]) - SURROUNDINGS, opening[1].max(filling[1]) + SURROUNDINGS);
        let from_behind = witness.y > opening[1].y;
        let direction = dvec3(0.35f64.copysign(witness.x), if from_behind { -1.0 } else { 1.0 }, -0.2).normalize();
        let at_fault = Self { position: witness, direction, up: DVec3::Z.reject_from(direction).normalize() };
        let distance_to_see = |corner: u8| {
            let corner = DVec3::select([1, 2, 4].map(|bit| corner & bit != 0).into(), max, min);
            let seen = at_fault.axes().transpose() * (corner - witness);
            (seen.truncate().abs() * focal_length() / (SIZE / 2.0)).max_element() - seen.z
        };
        Self { position: witness - direction * (0..8).map(distance_to_see).fold(0.0, f64::max), ..at_fault }
    }

    /// Calls `hit` with the pixel, the depth and the normal of each point at which a pixel's ray meets `meshes`.
    /// The normal's Z is negative where the ray goes in.
    ///
    /// The edge tests are homogeneous (Olano and Greer, 1997), so triangles that pass the camera need no clipping.
    fn scan(&self, meshes: &[(Mesh, Matrix)], hit: &mut dyn FnMut(usize, f64, Vec3)) {
        let (focal, to_camera) = (focal_length(), self.axes().transpose());
        for (mesh, matrix) in meshes {
            let matrix = DMat4::from_cols_array(matrix);
            let place = |index: u32| {
                to_camera * (matrix.transform_point3(mesh.vertices()[index as usize].into()) - self.position)
            };
            for [a, b, c] in mesh.triangles().iter().map(|corners| corners.map(place)) {
                let volume = a.dot(b.cross(c));
                if volume == 0.0 || a.z.max(b.z).max(c.z) <= 0.0 {
                    continue;
                }
                let edges = [a.cross(b), b.cross(c), c.cross(a)].map(|edge| edge * volume.signum());
                let normal = (b - a).cross(c - a).normalize_or_zero().as_vec3();
                let normal = normal.with_z(normal.z.copysign(volume as f32));
                // Each edge test as a linear function of a pixel's column and row.
                let edges = edges.map(|edge| {
                    let slope = edge.truncate() / focal;
                    slope.extend(edge.z + slope.dot(0.5 - SIZE / 2.0))
                });
                let corners = [DVec2::ZERO, SIZE.with_x(0.0), SIZE.with_y(0.0), SIZE];
                if edges.iter().any(|edge| corners.iter().all(|corner| edge.dot(corner.extend(1.0)) <= 0.0)) {
                    continue;
                }
                let [p, q, r] = [a, b, c].map(|corner| corner.y * focal / corner.z + SIZE.y / 2.0);
                let is_ahead = a.z.min(b.z).min(c.z) > 0.0;
                let (top, bottom) = if is_ahead { (p.min(q).min(r), p.max(q).max(r).ceil()) } else { (0.0, SIZE.y) };
                for row in top as usize..HEIGHT.min(bottom as usize) {
                    for column in columns(&edges, row) {
                        let [u, v, w] = edges.map(|edge| edge.dot(dvec3(column as f64, row as f64, 1.0)));
                        if u.min(v).min(w) > 0.0 {
                            hit(row * WIDTH + column, volume.abs() / (u + v + w), normal);
                        }
                    }
                }
            }
        }
    }

    /// Right, down and ahead.
    fn axes(&self) -> DMat3 {
        DMat3::from_cols(self.direction.cross(self.up), -self.up, self.direction)
    }
}

/// The columns of `row` in which all of `edges` may be positive.
fn columns(edges: &[DVec3; 3], row: usize) -> std::ops::Range<usize> {
    let (mut left, mut right) = (0.0, SIZE.x);
    for edge in edges {
        let zero = -(edge.y * row as f64 + edge.z) / edge.x;
        if edge.x > 0.0 {
            left = zero.max(left);
        } else if edge.x < 0.0 {
            right = (zero + 1.0).min(right);
        }
    }
    left as usize..right as usize
}

/// The depth and the normal of the nearest surface at each pixel.
struct Layer(Vec<(f64, Vec3)>);

impl Layer {
    fn of(camera: &Camera, meshes: &[(Mesh, Matrix)]) -> Self {
        let mut pixels = vec![(f64::INFINITY, Vec3::ZERO); WIDTH * HEIGHT];
        camera.scan(meshes, &mut |pixel, depth, normal| {
            if depth < pixels[pixel].0 {
                pixels[pixel] = (depth, normal);
            }
        });
        Self(pixels)
    }

    /// `colour` lit from the camera and darkened at edges; `None` where the layer is empty.
    fn shade(&self, pixel: usize, colour: Vec3) -> Option<Vec3> {
        let (depth, normal) = Some(self.0[pixel]).filter(|(depth, _)| depth.is_finite())?;
        let (row, column) = (pixel / WIDTH, pixel % WIDTH);
        let around =
            [(row, column.saturating_sub(1)), (row, column + 1), (row.saturating_sub(1), column), (row + 1, column)];
        let around = around.map(|(row, column)| self.0[row.min(HEIGHT - 1) * WIDTH + column.min(WIDTH - 1)]);
        // Across a plane the inverse of the depth is linear.
        let is_step = 4.0 - around.iter().map(|&(other, _)| depth / other).sum::<f64>() > LEAST_STEP;
        let is_edge =
            is_step || around.iter().any(|&(other, facing)| other > depth && facing.dot(normal) < CREASE_COSINE);
        Some(colour * if is_edge { 0.55 } else { 0.72 + 0.28 * normal.z.abs() })
    }
}

/// For each pixel, whether its ray meets the filling within the host, for a clash, or else outside the opening.
/// That part is marked even behind a casing.
fn offending(camera: &Camera, verdict: Verdict, picture: &Illustration, filling: &Layer) -> Vec<bool> {
    let is_clash = verdict == Verdict::Clash;
    let mut crossings: Vec<(usize, f64, i32)> = Vec::new();
    camera.scan(if is_clash { &picture.host } else { &picture.opening }, &mut |pixel, depth, normal| {
        crossings.extend((depth > filling.0[pixel].0).then_some((pixel, depth, normal.z.signum() as i32)));
    });
    crossings.sort_unstable_by_key(|crossing| crossing.0);
    let mut marked = vec![false; WIDTH * HEIGHT];
    camera.scan(&picture.filling, &mut |pixel, depth, normal| {
        // A point is in a solid if the ray behind it leaves the solid more often than it enters.
        let within = depth - SKIN.copysign(normal.z.into());
        let on_ray = crossings[crossings.partition_point(|crossing| crossing.0 < pixel)..].iter();
        let behind = on_ray.take_while(|crossing| crossing.0 == pixel).filter(|crossing| crossing.1 > within);
        let counts = is_clash || depth == filling.0[pixel].0;
        marked[pixel] |= counts && (behind.map(|crossing| crossing.2).sum::<i32>() > 0) == is_clash;
    });
    marked
}

pub(super) fn png(camera: &Camera, verdict: Verdict, picture: &Illustration) -> io::Result<Vec<u8>> {
    let (filling, host) = (Layer::of(camera, &picture.filling), Layer::of(camera, &picture.host));
    let offending = offending(camera, verdict, picture, &filling);
    let colour = |pixel: usize| {
        let offends = offending[pixel];
        let seen = match (filling.shade(pixel, if offends { OFFENDING } else { FILLING }), host.shade(pixel, HOST)) {
            (Some(own), Some(veil)) if host.0[pixel].0 < filling.0[pixel].0 - SKIN => {
                own.lerp(veil, if offends { 0.15 } else { 0.6 })
            }
            (own, veil) => own.or(veil).unwrap_or(BACKGROUND),
        };
        // The camera looks at the witness, so its ring is in the middle.
        let radius = dvec2((pixel % WIDTH) as f64, (pixel / WIDTH) as f64).distance(SIZE / 2.0);
        seen.lerp(MARKER, (2.5 - (radius - 16.0).abs()).clamp(0.0, 1.0) as f32)
    };
    let pixels: Vec<u8> =
        (0..WIDTH * HEIGHT).flat_map(|pixel| (colour(pixel) * 255.0).to_array().map(|part| part as u8)).collect();

    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, WIDTH as u32, HEIGHT as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels)?;
    writer.finish()?;
    Ok(bytes)
}
