//! Links a soup of edges into loops, and the loops into faces with holes.

use glam::{DVec2, DVec3};

use crate::budget::Budget;
use crate::order::by_bucket;
use crate::settings::Resolution;
use crate::solid::{Basis, area_vector, edges, span};
use crate::soup::{Edge, Soup};
use crate::{Bounds, Error, NONE, Plane, Solid, Source, trig};

impl Soup {
    /// The solid with these faces. Each loop is simple, and a vertex in the middle of a straight edge is dropped.
    pub fn assemble(self, resolution: Resolution, budget: &Budget) -> Result<Solid, Error> {
        let open = !self.is_closed();
        let (mut sorted, sheets) = (vec![0; self.edges.len()], self.edges.iter().map(|edge| edge.sheet));
        let ends = by_bucket(self.planes.len(), sheets, |index, place| sorted[place] = index as u32);
        let mut edges: Vec<Edge> = Vec::new();
        let mut solid = Solid {
            vertices: Vec::new(),
            corners: Vec::with_capacity(sorted.len()),
            loop_ends: Vec::with_capacity(sorted.len() / 4),
            faces: Vec::with_capacity(sorted.len() / 4),
            open,
        };
        let mut tracer = Tracer::new(&self.vertices, sorted.len());
        for (sheet, plane) in self.planes.iter().enumerate() {
            edges.clear();
            edges.extend(sorted[span(&ends, sheet)].iter().map(|&index| self.edges[index as usize]));
            if let [a, b, c, d] = edges[..]
                && [a.to, b.to, c.to, d.to] == [b.from, c.from, d.from, a.from]
                && (a.from != c.from && b.from != d.from)
                && area_vector(&self.vertices, &[a.from, b.from, c.from, d.from]).dot(plane.normal) > 0.0
            {
                // Most faces are reveals, which come as a finished quadrilateral.
                solid.push_loop([a.from, b.from, c.from, d.from]);
                solid.end_face(*plane, a.source.min(b.source).min(c.source.min(d.source)));
            } else if !edges.is_empty() {
                tracer.trace(&edges, plane.normal, budget)?;
                tracer.nest(plane, &mut solid, budget)?;
            }
        }
        solid.vertices = self.vertices;
        solid.drop_needless_vertices(resolution);
        Ok(solid)
    }
}

#[derive(Clone, Copy)]
struct AtVertex {
    /// The first of the sheet's edges that leave the vertex.
    leaving: u32,
    /// Where the vertex stands in the path being walked.
    on_path: u32,
}

#[derive(Clone, Copy)]
struct AtEdge {
    /// The next edge that leaves the same vertex.
    sibling: u32,
    used: bool,
}

struct Loop {
    corners: std::ops::Range<usize>,
    source: Source,
    /// Negative for a hole.
    area: f64,
    /// The index of the loop that is the outline of this one's face.
    outline: usize,
}

/// Finds the loops of one sheet at a time.
struct Tracer<'a> {
    vertices: &'a [DVec3],
    at_vertex: Vec<AtVertex>,
    at_edge: Vec<AtEdge>,
    path: Vec<u32>,
    corners: Vec<u32>,
    loops: Vec<Loop>,
}

impl<'a> Tracer<'a> {
    fn new(vertices: &'a [DVec3], edge_count: usize) -> Self {
        let room = edge_count.min(256);
        Self {
            vertices,
            at_vertex: vec![AtVertex { leaving: NONE, on_path: NONE }; vertices.len()],
            at_edge: Vec::with_capacity(room),
            path: Vec::with_capacity(room),
            corners: Vec::with_capacity(room),
            loops: Vec::with_capacity(room / 4),
        }
    }

    fn leaving(&self, vertex: u32) -> impl Iterator<Item = u32> + use<'_> {
        let known = |edge: u32| (edge != NONE).then_some(edge);
        let first = known(self.at_vertex[vertex as usize].leaving);
        std::iter::successors(first, move |&edge| known(self.at_edge[edge as usize].sibling))
    }

    fn trace(&mut self, edges: &[Edge], normal: DVec3, budget: &Budget) -> Result<(), Error> {
        self.at_edge.clear();
        self.corners.clear();
        self.loops.clear();
        for (index, edge) in (0..).zip(edges) {
            let is_twin = |&other: &u32| !self.at_edge[other as usize].used && edges[other as usize].to == edge.from;
            let twin = self.leaving(edge.to).find(is_twin);
            twin.into_iter().for_each(|twin| self.at_edge[twin as usize].used = true);
            let sibling = std::mem::replace(&mut self.at_vertex[edge.from as usize].leaving, index);
            self.at_edge.push(AtEdge { sibling, used: twin.is_some() || edge.from == edge.to });
        }
        for start in 0..edges.len() as u32 {
            if !self.at_edge[start as usize].used {
                self.walk(edges, start, normal, budget)?;
            }
        }
        edges.iter().for_each(|edge| self.at_vertex[edge.from as usize].leaving = NONE);
        Ok(())
    }

    /// Walks round one region from `start`, and takes off a loop each time the path meets itself.
    fn walk(&mut self, edges: &[Edge], start: u32, normal: DVec3, budget: &Budget) -> Result<(), Error> {
        let mut index = start;
        loop {
            let edge = &edges[index as usize];
            self.at_edge[index as usize].used = true;
            self.at_vertex[edge.from as usize].on_path = self.path.len() as u32;
            self.path.push(index);
            let met = self.at_vertex[edge.to as usize].on_path;
            if met != NONE {
                let (first, mut source) = (self.corners.len(), edge.source);
                for step in self.path.drain(met as usize..).map(|step| &edges[step as usize]) {
                    self.at_vertex[step.from as usize].on_path = NONE;
                    self.corners.push(step.from);
                    source = source.min(step.source);
                }
                self.loops.push(Loop { corners: first..self.corners.len(), source, area: 0.0, outline: 0 });
            }
            let is_open = |&next: &u32| !self.at_edge[next as usize].used || (next == start && self.path.is_empty());
            let mut choices = self.leaving(edge.to).filter(is_open);
            let Some(mut next) = choices.next() else {
                return if self.path.is_empty() { Ok(()) } else { Err(Error::Invalid("a face's loop does not close")) };
            };
            // At a pinch, the sharpest turn to the left keeps to the same region.
            let turn = |next: u32| {
                let [a, b, c] = [edge.from, edge.to, edges[next as usize].to].map(|end| self.vertices[end as usize]);
                trig::atan2((b - a).cross(c - b).dot(normal), (b - a).dot(c - b))
            };
            for other in choices {
                budget.spend(Budget::STORED)?;
                next = if turn(other) > turn(next) { other } else { next };
            }
            if next == start {
                return Ok(());
            }
            index = next;
        }
    }

    /// Adds the traced loops to `solid`, each hole with the smallest outline around it.
    fn nest(&mut self, plane: &Plane, solid: &mut Solid, budget: &Budget) -> Result<(), Error> {
        for (index, ring) in self.loops.iter_mut().enumerate() {
            ring.area = area_vector(self.vertices, &self.corners[ring.corners.clone()]).dot(plane.normal);
            ring.outline = index;
        }
        let is_outline = |ring: &Loop| ring.area >= 0.0;
        if !self.loops.iter().all(is_outline) {
            if self.loops.iter().filter(|ring| is_outline(ring)).count() == 1 {
                let outline = self.loops.iter().position(is_outline).unwrap_or_default();
                self.loops.iter_mut().for_each(|ring| ring.outline = outline);
            } else {
                self.find_outlines(plane, budget)?;
            }
            self.loops.sort_unstable_by_key(|ring| (ring.outline, !is_outline(ring), ring.corners.start));
        }
        for face in self.loops.chunk_by(|a, b| a.outline == b.outline) {
            face.iter().for_each(|ring| solid.push_loop(self.corners[ring.corners.clone()].iter().copied()));
            // A hole in nothing is a sliver that welding turned over. It stays, to keep the surface closed.
            let plane = if is_outline(&face[0]) { *plane } else { plane.flipped() };
            solid.end_face(plane, face.iter().map(|ring| ring.source).min().unwrap_or(Source::Host));
        }
        Ok(())
    }

    fn find_outlines(&mut self, plane: &Plane, budget: &Budget) -> Result<(), Error> {
        let basis = Basis::across(plane.normal);
        let points: Vec<DVec2> = self.corners.iter().map(|&at| basis.project(self.vertices[at as usize])).collect();
        let bounds = |ring: &Loop| Bounds::of(points[ring.corners.clone()].iter().map(|point| point.extend(0.0)));
        let tree = crate::box_tree::BoxTree::new(self.loops.iter().map(bounds));
        for hole in (0..self.loops.len()).filter(|&hole| self.loops[hole].area < 0.0).collect::<Vec<_>>() {
            // A corner may be shared with the outline; the middle of an edge is not.
            let first = self.loops[hole].corners.start;
            let probe = points[first].midpoint(points[first + 1]);
            let (mut best, mut work) = ((f64::INFINITY, hole), 0);
            let compared = tree.overlapping(&Bounds::of([probe.extend(0.0)]), |index| {
                let ring = &self.loops[index as usize];
                if ring.area >= -self.loops[hole].area && ring.area < best.0 {
                    work += ring.corners.len();
                    if encloses(&points[ring.corners.clone()], probe) {
                        best = (ring.area, index as usize);
                    }
                }
            });
            budget.spend(compared + work)?;
            self.loops[hole].outline = best.1;
        }
        Ok(())
    }
}

fn encloses(ring: &[DVec2], point: DVec2) -> bool {
    let crosses = |&(a, b): &(DVec2, DVec2)| {
        (a.y > point.y) != (b.y > point.y) && ((b - a).perp_dot(point - a) > 0.0) == (b.y > a.y)
    };
    edges(ring).filter(crosses).count() % 2 == 1
}

impl Solid {
    /// Drops the vertices that no loop uses, and those that every loop passes straight through.
    pub(crate) fn drop_needless_vertices(&mut self, resolution: Resolution) {
        const MANY: u32 = NONE - 1;
        let mut neighbours = vec![[NONE; 2]; self.vertices.len()];
        let mut meet = |vertex: u32, other: u32| match &mut neighbours[vertex as usize] {
            [first, _] if *first == NONE || *first == other => *first = other,
            [_, second] if *second == NONE || *second == other => *second = other,
            [_, second] => *second = MANY,
        };
        for (from, to) in (0..self.loop_ends.len()).flat_map(|index| edges(&self.corners[span(&self.loop_ends, index)]))
        {
            meet(from, to);
            meet(to, from);
        }
        let is_needed = |(&[a, b], &vertex): (&[u32; 2], &DVec3)| match (a, b) {
            (NONE, _) => false,
            (_, MANY | NONE) => true,
            _ => !resolution.is_straight(vertex - self.vertices[a as usize], self.vertices[b as usize] - vertex),
        };
        let mut count = 0;
        let renumber = |needed: bool| if needed { (count, count += 1).0 } else { NONE };
        let renamed: Vec<u32> = neighbours.iter().zip(&self.vertices).map(is_needed).map(renumber).collect();
        if count as usize != self.vertices.len() {
            self.rename_vertices(&renamed);
        }
    }

    /// Keeps the vertices whose new index is not `NONE`, and the loops that still have three corners.
    fn rename_vertices(&mut self, renamed: &[u32]) {
        let mut kept = Self {
            vertices: self.vertices.iter().zip(renamed).filter(|pair| *pair.1 != NONE).map(|pair| *pair.0).collect(),
            corners: Vec::with_capacity(self.corners.len()),
            loop_ends: Vec::with_capacity(self.loop_ends.len()),
            faces: Vec::with_capacity(self.faces.len()),
            open: self.open,
        };
        for face in &self.faces {
            for ring in self.loops(face) {
                let corners = ring.iter().map(|&corner| renamed[corner as usize]).filter(|&corner| corner != NONE);
                if corners.clone().nth(2).is_some() {
                    kept.push_loop(corners);
                }
            }
            kept.end_face(face.plane, face.source);
        }
        *self = kept;
    }
}
