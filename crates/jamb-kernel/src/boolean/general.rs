//! The general route, for any polyhedra.
//!
//! Every face of the result lies in a face of an operand. So each group of coplanar faces is laid into a 2D
//! arrangement, together with the sections of the operands just below its plane. That tells, for each cell, which
//! operands are below it and which above; the result has a face wherever it differs between the two. Flush faces
//! are thus no special case. The planes are independent, and their pieces are welded and stitched at the end.

use std::borrow::Cow;

use glam::DVec3;
use smallvec::SmallVec;

use super::coplanar::{Group, Member, group};
use super::removal::Ledger;
use super::section::{crop, section};
use super::{Operand, Problem};
use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::planar::Segments;
use crate::settings::Resolution;
use crate::solid::Basis;
use crate::soup::{Edge, Soup};
use crate::threads::map_ranges;
use crate::weld::Welder;
use crate::{Bounds, Error, NONE, Operator, Plane, Solid, Source};

/// The number of groups in one task.
const GRAIN: usize = 64;

/// With `thorough`, cutters may cross themselves and faces may be tangled, at the price of more arrangements.
pub(super) fn solve(
    problem: &Problem,
    resolution: Resolution,
    thorough: bool,
    budget: &Budget,
) -> Result<(Solid, Ledger), Error> {
    let operands: Vec<Operand> = problem.operands.iter().map(|operand| flattened(operand, resolution)).collect();
    let host = &operands[0];
    let all = || operands.iter().fold(Bounds::EMPTY, |all, operand| all.union(&operand.bounds));
    let within = if problem.operator == Operator::Union { all() } else { host.bounds };
    let groups = group(&operands, &within, resolution, budget)?;
    let tree = BoxTree::new(operands.iter().map(|operand| operand.bounds));
    let context = Context { problem, operands: &operands, tree, origin: within.centre(), resolution, thorough, budget };
    let pieces = map_ranges(groups.groups.len(), GRAIN, |range| {
        let mut piece = Piece::with_room_for(range.len());
        // Every group is done even after a failure, so that the budget spent does not depend on the threads.
        let solve = |group: &Group| context.solve_group(group, &groups.members[group.members.clone()], &mut piece);
        groups.groups[range].iter().map(solve).fold(Ok(()), Result::and).map(|()| piece)
    });

    let expected =
        host.solid.vertices.len() + pieces.iter().flatten().map(|piece| piece.soup.vertices.len() / 3).sum::<usize>();
    let mut welder = Welder::new(resolution.weld(), expected);
    host.solid.vertices.iter().for_each(|&vertex| _ = welder.insert(vertex.into()));
    let (mut soup, mut ledger) = (Soup::default(), Ledger::new(problem.openings));
    for piece in pieces {
        let piece = piece?;
        let renamed: Vec<u32> = piece.soup.vertices.iter().map(|&vertex| welder.insert(vertex.into())).collect();
        let first_sheet = soup.planes.len() as u32;
        soup.planes.extend(piece.soup.planes);
        soup.edges.reserve(piece.soup.edges.len());
        for edge in piece.soup.edges {
            let (from, to) = (renamed[edge.from as usize], renamed[edge.to as usize]);
            soup.edges.extend((from != to).then_some(Edge { sheet: first_sheet + edge.sheet, from, to, ..edge }));
        }
        for entry in piece.entries {
            ledger.add_volume(entry.source, entry.volume);
            // On an early attempt, a sliver at the resolution is the likelier cause.
            ledger.host_inverted |= entry.host_inverted && thorough;
            entry.mouth.into_iter().for_each(|(normal, area)| ledger.add_mouth(entry.source, normal, area));
        }
    }
    soup.vertices = welder.into_points();
    soup.stitch(resolution.weld(), budget)?;
    let mut solid = soup.assemble(resolution, budget)?;
    solid.open |= host.solid.open && !solid.is_empty();
    Ok((solid, ledger))
}

fn flattened<'a>(operand: &'a Operand, resolution: Resolution) -> Operand<'a> {
    let solid = operand.solid.flattened(resolution.flatness()).map_or(Cow::Borrowed(&*operand.solid), Cow::Owned);
    Operand { solid, ..*operand }
}

/// A term of an opening's account.
struct Entry {
    source: Source,
    volume: f64,
    host_inverted: bool,
    mouth: Option<(DVec3, f64)>,
}

/// What some groups give to the result, over vertices of their own, and scratch space.
#[derive(Default)]
struct Piece {
    soup: Soup,
    entries: Vec<Entry>,
    heights: Vec<f64>,
    segments: Vec<[DVec3; 2]>,
    /// The operands that have a section, and where each one's segments end.
    sections: Vec<(u32, usize)>,
}

impl Piece {
    fn with_room_for(groups: usize) -> Self {
        let (vertices, edges) = (Vec::with_capacity(groups * 6), Vec::with_capacity(groups * 6));
        Self { soup: Soup { vertices, planes: Vec::with_capacity(groups * 2), edges }, ..Self::default() }
    }

    fn copy_face(&mut self, solid: &Solid, face: u32) {
        let (face, sheet) = (&solid.faces[face as usize], self.soup.planes.len() as u32);
        self.soup.planes.push(face.plane);
        for ring in solid.loops(face) {
            let first = self.soup.vertices.len() as u32;
            self.soup.vertices.extend(ring.iter().map(|&corner| solid.vertices[corner as usize]));
            let (last, source) = (self.soup.vertices.len() as u32 - 1, Source::Host);
            let before = |to: u32| if to == first { last } else { to - 1 };
            self.soup.edges.extend((first..=last).map(|to| Edge { sheet, from: before(to), to, source }));
        }
    }
}

/// The tag of an operand's section; its faces in the plane have the next one.
#[inline]
fn section_tag(operand: u32) -> u64 {
    2 * u64::from(operand)
}

struct Context<'a> {
    problem: &'a Problem<'a>,
    operands: &'a [Operand<'a>],
    tree: BoxTree,
    /// The apex of the cones whose volumes add up to what an opening removes.
    origin: DVec3,
    resolution: Resolution,
    thorough: bool,
    budget: &'a Budget,
}

impl Context<'_> {
    fn solve_group(&self, group: &Group, members: &[Member], piece: &mut Piece) -> Result<(), Error> {
        let (first, last) = (members[0].operand, members[members.len() - 1].operand);
        // An operand that has the plane to itself needs no section: its faces show where it is. A surface has none.
        let alone = (first == last && (first == 0 || !self.thorough)).then_some(first);
        let unsectioned = if self.operands[0].solid.open { Some(0) } else { alone };
        let mut near: SmallVec<[u32; 8]> = SmallVec::new();
        let mut work = self.tree.overlapping(&group.bounds, |operand| near.push(operand));
        near.sort_unstable();
        piece.segments.clear();
        piece.sections.clear();
        let mut window = None;
        for operand in near.into_iter().filter(|&operand| Some(operand) != unsectioned) {
            let (solid, start) = (&self.operands[operand as usize].solid, piece.segments.len());
            section(solid, &group.plane, self.resolution.on(), &mut piece.heights, &mut piece.segments);
            // Four corners take about as long as one comparison of boxes.
            work += solid.corners.len() / 4;
            if piece.segments.len() > start {
                let window = window.get_or_insert_with(|| self.window(group, members));
                for &(direction, limit) in window.iter() {
                    if piece.segments[start..].iter().any(|[from, _]| direction.dot(*from) > limit) {
                        crop(&mut piece.segments, start, direction, limit);
                    }
                }
                piece.sections.extend((piece.segments.len() > start).then_some((operand, piece.segments.len())));
            }
            if operand == 0 && first != 0 && piece.sections.is_empty() && self.problem.operator != Operator::Union {
                break;
            }
        }
        self.budget.spend(work)?;

        let meets_host = first == 0 || piece.sections.first().is_some_and(|section| section.0 == 0);
        if !meets_host && self.problem.operator != Operator::Union {
            return Ok(());
        }
        if let ([Member { operand: 0, face }], [], false) = (members, &piece.sections[..], self.thorough) {
            if self.problem.winding(1, false) != 0 {
                piece.copy_face(&self.operands[0].solid, *face);
            }
            return Ok(());
        }
        self.arrange(&group.plane, members, unsectioned, piece)
    }

    /// The four sides of a rectangle that keeps well clear of the group's faces. Nothing beyond it matters to them.
    fn window(&self, group: &Group, members: &[Member]) -> [(DVec3, f64); 4] {
        let basis = Basis::across(group.plane.normal);
        let points = members.iter().flat_map(|member| {
            let solid = &self.operands[member.operand as usize].solid;
            solid.face_points(&solid.faces[member.face as usize])
        });
        let Bounds { min, max } =
            Bounds::of(points.map(|point| basis.project(point).extend(0.0))).grown(self.resolution.clear());
        [(basis.u, max.x), (-basis.u, -min.x), (basis.v, max.y), (-basis.v, -min.y)]
    }

    fn arrange(
        &self,
        plane: &Plane,
        members: &[Member],
        unsectioned: Option<u32>,
        piece: &mut Piece,
    ) -> Result<(), Error> {
        let basis = Basis::across(plane.normal);
        let expected = 4 * members.len() + piece.segments.len();
        let mut segments = Segments::new(self.resolution, expected);
        // Where each vertex of the arrangement came from, so that it goes back to exactly there.
        let mut origins: Vec<DVec3> = Vec::with_capacity(expected);
        let mut vertex = |segments: &mut Segments, point: DVec3| {
            let index = segments.vertex(basis.project(point));
            origins.extend((index as usize == origins.len()).then_some(point));
            index
        };
        for member in members {
            let (solid, tag) = (&self.operands[member.operand as usize].solid, section_tag(member.operand) + 1);
            for ring in solid.loops(&solid.faces[member.face as usize]) {
                let first = vertex(&mut segments, solid.vertices[ring[0] as usize]);
                let mut from = first;
                for &corner in &ring[1..] {
                    let to = vertex(&mut segments, solid.vertices[corner as usize]);
                    segments.push(std::mem::replace(&mut from, to), to, tag);
                }
                segments.push(from, first, tag);
            }
        }
        let mut start = 0;
        for &(operand, end) in &piece.sections {
            for ends in &piece.segments[std::mem::replace(&mut start, end)..end] {
                let [from, to] = ends.map(|point| vertex(&mut segments, point));
                segments.push(from, to, section_tag(operand));
            }
        }
        let arrangement = segments.arrange(self.budget)?;

        let cells = arrangement.cells().zip(arrangement.areas());
        let cells: SmallVec<[(i32, Source); 16]> =
            cells.map(|(windings, area)| self.cover(plane, windings, area, unsectioned, &mut piece.entries)).collect();
        let (soup, mut renamed) = (&mut piece.soup, vec![NONE; arrangement.points.len()]);
        let first_sheet = soup.planes.len();
        for (ends, sides) in arrangement.edges.iter().zip(&arrangement.sides) {
            let sides = sides.map(|cell| cells[cell as usize]);
            if sides[0].0 != sides[1].0 {
                let ends = ends.map(|end| {
                    if renamed[end as usize] == NONE {
                        renamed[end as usize] = soup.vertices.len() as u32;
                        let lifted = || basis.lift(arrangement.points[end as usize]) + plane.normal * plane.offset;
                        soup.vertices.push(origins.get(end as usize).copied().unwrap_or_else(lifted));
                    }
                    renamed[end as usize]
                });
                soup.add_step(first_sheet, plane, ends, sides);
            }
        }
        Ok(())
    }

    /// How many times the result's surface covers a cell, negative if it faces down, and whose face that is.
    /// Also enters the cell's terms in the openings' accounts.
    fn cover(
        &self,
        plane: &Plane,
        windings: &[(u64, i32)],
        area: f64,
        unsectioned: Option<u32>,
        entries: &mut Vec<Entry>,
    ) -> (i32, Source) {
        let Some(owner) = windings.iter().find(|entry| entry.0 % 2 == 1) else { return (0, Source::Host) };
        // Each pair is for just below the plane and just above it.
        let mut host = [0; 2];
        let mut openings: SmallVec<[(Source, [bool; 2]); 4]> = SmallVec::new();
        for tags in windings.chunk_by(|a, b| a.0 / 2 == b.0 / 2) {
            let operand = (tags[0].0 / 2) as u32;
            let winding = |parity| tags.iter().find(|entry| entry.0 % 2 == parity).map_or(0, |entry| entry.1);
            let below = if Some(operand) == unsectioned { winding(1).max(0) } else { winding(0) };
            let sides = [below, below - winding(1)];
            let (source, inside) = (self.operands[operand as usize].source, sides.map(|winding| winding != 0));
            match openings.last_mut() {
                _ if operand == 0 => host = sides,
                Some((same, known)) if *same == source => *known = [known[0] | inside[0], known[1] | inside[1]],
                _ => openings.push((source, inside)),
            }
        }
        for &(source, inside) in &openings {
            let taken = host[0] * i32::from(inside[0]) - host[1] * i32::from(inside[1]);
            if taken != 0 {
                let cone = if self.operands[0].solid.open { 0.0 } else { -plane.distance(self.origin) * area / 3.0 };
                let mouth =
                    (host[0] != host[1]).then(|| (plane.normal * f64::from((host[0] - host[1]).signum()), area));
                entries.push(Entry {
                    source,
                    volume: f64::from(taken) * cone,
                    host_inverted: host[0].min(host[1]) < 0,
                    mouth,
                });
            }
        }
        let result = |side: usize| self.problem.winding(host[side], openings.iter().any(|opening| opening.1[side]));
        (result(0) - result(1), self.operands[(owner.0 / 2) as usize].source)
    }
}
