//! The layered route, for operands whose faces are all parallel or perpendicular to one axis.
//!
//! The caps of all operands are laid into one 2D arrangement. Over each cell stands a column that is filled between
//! some levels. Wherever two neighbouring columns differ there is a wall, and wherever a column changes there is a
//! cap, so the result is closed by construction.

use glam::{DVec2, DVec3};

use super::Problem;
use super::columns::{Columns, Layer, tag};
use super::levels::Levels;
use super::removal::Ledger;
use crate::budget::Budget;
use crate::disjoint_sets::DisjointSets;
use crate::planar::{Arrangement, Segments};
use crate::settings::Resolution;
use crate::solid::Basis;
use crate::soup::{Edge, Soup};
use crate::{Error, NONE, Plane, Solid, Source};

/// An upright rectangle of the result's surface, over an edge of the arrangement.
struct Wall {
    edge: u32,
    /// The vertices at its foot and at its head, each along the edge in the direction that has the material to its left.
    foot: [u32; 2],
    head: [u32; 2],
    source: Source,
}

pub(super) fn solve(
    problem: &Problem,
    levels: &Levels,
    resolution: Resolution,
    budget: &Budget,
) -> Result<(Solid, Ledger), Error> {
    let basis = Basis::across(levels.axis);
    let expected = problem.operands.iter().map(|operand| operand.solid.vertices.len()).sum();
    let mut segments = Segments::new(resolution, expected);
    for cap in &levels.caps {
        let solid = &problem.operands[cap.operand as usize].solid;
        for ring in solid.loops(&solid.faces[cap.face as usize]) {
            let points = ring.iter().map(|&corner| basis.project(solid.vertices[corner as usize]));
            segments.push_loop(points, tag(cap.level, cap.operand));
        }
    }
    let arrangement = segments.arrange(budget)?;
    let mut ledger = Ledger::new(problem.openings);
    let columns = Columns::new(problem, levels, &arrangement, &mut ledger, budget)?;

    let mut builder = Builder::new(&arrangement, levels, basis);
    for edge in 0..arrangement.edges.len() {
        builder.raise(edge, &columns);
        builder.enter_mouths(edge, &columns, &mut ledger);
        if builder.work > Budget::STORED * Budget::STORED {
            budget.spend(std::mem::take(&mut builder.work))?;
        }
    }
    // The largest arrays go before the next are made.
    let soup = builder.finish(resolution);
    drop((columns, arrangement));
    Ok((soup.assemble(resolution, budget)?, ledger))
}

struct Builder<'a> {
    arrangement: &'a Arrangement,
    levels: &'a Levels,
    basis: Basis,
    /// Its first sheets are the caps: two for each level, the one that faces up first.
    soup: Soup,
    walls: Vec<Wall>,
    /// For each point of the arrangement, the lowest vertex over it.
    lowest: Vec<u32>,
    /// For each vertex: its level, and the next vertex above it.
    stacked: Vec<(u32, u32)>,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(arrangement: &'a Arrangement, levels: &'a Levels, basis: Basis) -> Self {
        let (points, edges) = (arrangement.points.len(), arrangement.edges.len());
        let mut planes = Vec::with_capacity(levels.heights.len() * 2 + edges);
        for &offset in &levels.heights {
            let up = Plane { normal: levels.axis, offset };
            planes.extend([up, up.flipped()]);
        }
        let soup = Soup { vertices: Vec::with_capacity(points * 2), planes, edges: Vec::with_capacity(edges * 6) };
        let (walls, stacked) = (Vec::with_capacity(edges), Vec::with_capacity(points * 2));
        Self { arrangement, levels, basis, soup, walls, lowest: vec![NONE; points], stacked, work: 0 }
    }

    /// The vertex over `point` at `level`, which is made if need be.
    #[inline]
    fn vertex(&mut self, point: u32, level: u32) -> u32 {
        let (mut below, mut above) = (NONE, self.lowest[point as usize]);
        while let Some(&(other, next)) = self.stacked.get(above as usize).filter(|entry| entry.0 <= level) {
            if other == level {
                return above;
            }
            (below, above) = (above, next);
            self.work += 1;
        }
        let vertex = self.stacked.len() as u32;
        self.stacked.push((level, above));
        *self.stacked.get_mut(below as usize).map_or(&mut self.lowest[point as usize], |entry| &mut entry.1) = vertex;
        let height = self.levels.axis * self.levels.heights[level as usize];
        self.soup.vertices.push(self.basis.lift(self.arrangement.points[point as usize]) + height);
        self.work += Budget::STORED;
        vertex
    }

    /// Notes the walls over `edge`, and adds the edges of the caps that end there.
    fn raise(&mut self, edge: usize, columns: &Columns) {
        let mut below = [Layer::OUTSIDE; 2];
        for (level, above) in columns.side_by_side(self.arrangement.sides[edge]) {
            let below = std::mem::replace(&mut below, above);
            let [was, is] = [below, above].map(|layers| layers.map(|layer| layer.filled));
            self.work += 1;
            if was == is || (was[0] == was[1] && is[0] == is[1]) {
                continue;
            }
            let [a, b] = self.arrangement.edges[edge].map(|point| self.vertex(point, level));
            // The direction that has the column on `side` to its left.
            let along = |side: usize| if side == 0 { [a, b] } else { [b, a] };
            for side in (0..2).filter(|&side| was[side] != is[side]) {
                let faces_up = was[side];
                let [from, to] = along(if faces_up { side } else { 1 - side });
                let source = if faces_up { above } else { below }[side].source;
                self.soup.edges.push(Edge { sheet: level * 2 + u32::from(!faces_up), from, to, source });
            }
            if let Some(wall) = self.walls.last_mut().filter(|_| was[0] != was[1]) {
                wall.head = along(usize::from(was[1]));
            }
            if is[0] != is[1] {
                let (foot, source) = (along(usize::from(is[1])), above[usize::from(is[0])].source);
                self.walls.push(Wall { edge: edge as u32, foot, head: foot, source });
            }
        }
    }

    /// Enters what the openings take of the host's upright surface over `edge`.
    fn enter_mouths(&mut self, edge: usize, columns: &Columns, ledger: &mut Ledger) {
        let cells = self.arrangement.sides[edge];
        if cells.iter().all(|&cell| columns.bites(cell).is_empty()) {
            return;
        }
        let (mut floor, mut in_host) = (0, [false; 2]);
        for (level, above) in columns.side_by_side(cells) {
            if in_host[0] != in_host[1] {
                let outward = self.basis.lift(self.step(edge as u32).perp() * if in_host[0] { -1.0 } else { 1.0 });
                let (normal, length) = outward.normalize_and_length();
                let bites = columns.bites(cells[usize::from(in_host[1])]);
                self.work += bites.len();
                for bite in bites.iter().filter(|bite| bite.levels[0] < level && bite.levels[1] > floor) {
                    let stretch = [bite.levels[0].max(floor), bite.levels[1].min(level)];
                    let [low, high] = stretch.map(|level| self.levels.heights[level as usize]);
                    ledger.add_mouth(bite.source, normal, length * (high - low));
                }
            }
            (floor, in_host) = (level, above.map(|layer| layer.in_host));
        }
    }

    #[inline]
    fn step(&self, edge: u32) -> DVec2 {
        let [start, end] = self.arrangement.edges[edge as usize].map(|point| self.arrangement.points[point as usize]);
        end - start
    }

    /// Joins the edges that carry walls into straight lines. The longest edge of a line stands for it.
    fn lines(&self, resolution: Resolution) -> DisjointSets {
        let edges = &self.arrangement.edges;
        let mut lines = DisjointSets::new(edges.len());
        // The ends that meet at each point, as linked lists; end `2e + k` is end `k` of edge `e`.
        let mut links = vec![NONE; self.lowest.len() + 2 * edges.len()];
        let (first, next) = links.split_at_mut(self.lowest.len());
        let arriving = |end: u32| self.step(end / 2).extend(0.0) * if end.is_multiple_of(2) { -1.0 } else { 1.0 };
        for edge in self.walls.chunk_by(|a, b| a.edge == b.edge).map(|walls| walls[0].edge) {
            for (end, point) in (2 * edge..).zip(edges[edge as usize]) {
                let mut other = std::mem::replace(&mut first[point as usize], end);
                next[end as usize] = other;
                while other != NONE {
                    if resolution.is_straight(arriving(other), -arriving(end)) {
                        let [a, b] = [edge, other / 2].map(|member| lines.root(member));
                        let a_is_longer = self.step(a).length_squared() > self.step(b).length_squared();
                        if a_is_longer { lines.join(a, b) } else { lines.join(b, a) }
                    }
                    other = next[other as usize];
                }
            }
        }
        lines
    }

    /// Adds the walls' edges. Walls on one line that face the same way share a sheet, where inner edges cancel.
    fn finish(mut self, resolution: Resolution) -> Soup {
        let mut lines = self.lines(resolution);
        let mut sheets = vec![[NONE; 2]; self.arrangement.edges.len()];
        for Wall { edge, foot, head, source } in std::mem::take(&mut self.walls) {
            let line = lines.root(edge);
            let direction: DVec3 = self.basis.lift(self.step(line));
            let reversed =
                direction.dot(self.soup.vertices[foot[1] as usize] - self.soup.vertices[foot[0] as usize]) < 0.0;
            let sheet = &mut sheets[line as usize][usize::from(reversed)];
            if *sheet == NONE {
                *sheet = self.soup.planes.len() as u32;
                let start = self.arrangement.points[self.arrangement.edges[line as usize][0] as usize];
                let plane = Plane::through(self.basis.lift(start), direction.cross(self.levels.axis).normalize());
                self.soup.planes.push(if reversed { plane.flipped() } else { plane });
            }
            let mut add = |from, to| self.soup.edges.push(Edge { sheet: *sheet, from, to, source });
            // An upright edge stops at every vertex on its way, or it would make a T-junction there.
            for (end, across) in [(1, foot), (0, [head[1], head[0]])] {
                add(across[0], across[1]);
                let mut lower = foot[end];
                while lower != head[end] {
                    let upper = self.stacked[lower as usize].1;
                    if end == 0 {
                        add(upper, lower)
                    } else {
                        add(lower, upper)
                    }
                    lower = upper;
                }
            }
        }
        self.soup
    }
}
