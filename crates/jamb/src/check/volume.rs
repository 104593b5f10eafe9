//! An opening's volume, and how far other shapes reach out of it or stay away from it.

use std::cell::OnceCell;
use std::sync::Arc;

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{Body, Budget, Convex, Deepest, Region, Span};
use jamb_kernel::{Bounds, Error, Solid};

use super::pieces::{self, Piece, Posed};

/// The union of an opening's closed items.
pub(super) struct Volume {
    pub items: Vec<Posed>,
    pub bounds: Bounds,
    /// Those of the items that are convex.
    convex: Vec<Convex>,
    body: OnceCell<Body>,
}

impl Volume {
    pub fn new(solids: &[Solid], transform: &DAffine3) -> Self {
        let meshes =
            solids.iter().filter(|solid| is_usable(solid)).map(|solid| solid.transformed(transform).triangulate());
        let items: Vec<Posed> =
            meshes.map(|mesh| Posed::new(Piece { mesh: Arc::new(mesh), transform: DAffine3::IDENTITY })).collect();
        let convex = items.iter().filter_map(|item| Convex::of(&item.piece.mesh)).collect();
        Self { bounds: pieces::bounds(&items), items, convex, body: OnceCell::new() }
    }

    pub fn body(&self) -> &Body {
        self.body.get_or_init(|| pieces::body(&self.items))
    }

    /// Whether `bounds` is plainly within the volume. `false` proves nothing.
    pub fn holds(&self, bounds: &Bounds) -> bool {
        self.convex.iter().any(|convex| convex.holds(bounds))
    }

    /// Whether all that lies between `points` is plainly within the volume. `false` proves nothing.
    pub fn holds_points(&self, points: &[DVec3]) -> bool {
        self.convex.iter().any(|convex| convex.holds_points(points))
    }

    /// The span from the point on the surface of `shape` that is farthest from the volume, if farther than `floor`.
    pub fn overhang(&self, shape: &[Posed], floor: f64, budget: &mut Budget) -> Result<Option<Span>, Error> {
        let mut reaching_out = shape.iter().filter(|item| !self.holds(&item.bounds)).peekable();
        if let ([convex], 1) = (&self.convex[..], self.items.len()) {
            return Ok(reaching_out.fold(None, |found: Option<Span>, item| {
                let floor = found.map_or(floor, |span| span.length);
                convex.farthest(&item.points, floor, &|| self.body(), budget).or(found)
            }));
        }
        if reaching_out.peek().is_none() {
            return Ok(None);
        }
        let air = Region { within: None, without: Some(self.body()) };
        let mut search = Deepest::new(air, floor);
        // The vertex farthest from the box is most often the answer, and then rules out nearly every face.
        let beyond = |point: DVec3| point.distance_squared(point.max(self.bounds.min).min(self.bounds.max));
        let outermost = shape.iter().flat_map(|item| &item.points).max_by(|a, b| beyond(**a).total_cmp(&beyond(**b)));
        search.visit(outermost.copied().as_slice(), budget)?;
        let is_near = |points: &[DVec3], reach| self.convex.iter().any(|convex| convex.is_near(points, reach));
        for item in reaching_out {
            if is_near(&item.bounds.corners(), search.floor()) || air.misses(&item.bounds, budget) {
                continue;
            }
            for corners in item.triangles() {
                if !is_near(&corners, search.floor()) {
                    search.visit(&corners, budget)?;
                }
            }
        }
        Ok(search.span())
    }

    /// The shortest span from `shape` to the volume, if it is longer than `floor`.
    pub fn separation(&self, shape: &[Posed], floor: f64, budget: &mut Budget) -> Result<Option<Span>, Error> {
        if shape.iter().any(|item| item.points.iter().any(|&point| self.holds_points(&[point]))) {
            return Ok(None);
        }
        let reach = self.bounds.grown(floor);
        let is_near = |corners: &[DVec3; 3]| Bounds::of(*corners).overlaps(&reach);
        let mut near_first =
            pieces::triangles(shape).filter(is_near).chain(pieces::triangles(shape).filter(|c| !is_near(c)));
        let span = self.body().separation(&mut near_first, floor, budget)?.filter(|span| span.length > floor);
        let mut swallows = |item: &Posed| {
            let corners = self.items.iter().map(|own| own.points[0]);
            let mut corners = corners.filter(|&point| item.bounds.overlaps(&Bounds::of([point])));
            corners.any(|point| item.body().contains(point, budget))
        };
        Ok(span.filter(|_| !shape.iter().any(&mut swallows)))
    }
}

pub(super) fn is_usable(solid: &Solid) -> bool {
    solid.is_closed() && !solid.is_empty()
}
