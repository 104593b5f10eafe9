//! Splits segments wherever they touch or cross, until they meet only at their ends.

use glam::DVec2;

use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::order::{by_bucket, sorted_by};
use crate::settings::Resolution;
use crate::solid::span;
use crate::threads::map_ranges;
use crate::weld::Welder;
use crate::{Bounds, Error};

/// A segment from the vertex of lesser index to the other. Crossing it leftward adds `weight` to the winding of `tag`.
#[derive(Clone, Copy)]
pub(super) struct Strand {
    pub ends: [u32; 2],
    pub tag: u64,
    pub weight: i32,
}

impl Strand {
    #[inline]
    pub fn new(from: u32, to: u32, tag: u64, weight: i32) -> Self {
        if from < to { Self { ends: [from, to], tag, weight } } else { Self { ends: [to, from], tag, weight: -weight } }
    }
}

/// A split bends a segment a little, which can make new contacts. Real input settles in two or three rounds.
const MOST_ROUNDS: usize = 16;
/// The number of edges whose contacts one task looks for.
const GRAIN: usize = 1024;

enum Contact {
    /// The vertex lies on the edge.
    Touch {
        edge: u32,
        vertex: u32,
    },
    Cross {
        edges: [u32; 2],
        at: DVec2,
    },
}

/// Leaves `strands` sorted by their ends and tag, and merged. Returns whether any had to be split.
pub(super) fn node(
    welder: &mut Welder<2>,
    strands: &mut Vec<Strand>,
    resolution: Resolution,
    budget: &Budget,
) -> Result<bool, Error> {
    merge(strands, welder.points.len());
    for round in 0..MOST_ROUNDS {
        budget.spend(strands.len() * Budget::STORED)?;
        let mut edges = Vec::with_capacity(strands.len());
        edges.extend(strands.chunk_by(|a, b| a.ends == b.ends).map(|run| run[0].ends));
        let contacts = find_contacts(&welder.points, &edges, resolution.on(), budget)?;
        if contacts.is_empty() {
            return Ok(round > 0);
        }
        let bent = split(welder, strands, &edges, &contacts, resolution.rounding());
        merge(strands, welder.points.len());
        if !bent {
            return Ok(true);
        }
    }
    Err(Error::Invalid("edges lie too close together to be told apart"))
}

fn merge(strands: &mut Vec<Strand>, vertices: usize) {
    let (unsorted, firsts) = (strands.clone(), |strand: &Strand| strand.ends[0]);
    let ends = by_bucket(vertices, unsorted.iter().map(firsts), |index, place| strands[place] = unsorted[index]);
    for vertex in 0..vertices {
        strands[span(&ends, vertex)].sort_unstable_by_key(|strand| (strand.ends[1], strand.tag));
    }
    strands.dedup_by(|later, kept| {
        let same = (later.ends, later.tag) == (kept.ends, kept.tag);
        kept.weight += if same { later.weight } else { 0 };
        same
    });
    strands.retain(|strand| strand.weight != 0);
}

fn find_contacts(points: &[[f64; 2]], edges: &[[u32; 2]], reach: f64, budget: &Budget) -> Result<Vec<Contact>, Error> {
    if edges.len() > GRAIN {
        return find_contacts_in_tree(points, edges, reach, budget);
    }
    // Each edge meets those that start, along x, before it ends.
    let corners = |ends: &[u32; 2]| {
        let [a, b] = ends.map(|end| DVec2::from(points[end as usize]));
        [a.min(b) - reach, a.max(b)]
    };
    let order = sorted_by(edges.iter().map(|ends| corners(ends)[0].x));
    let boxes: Vec<_> = order.iter().map(|&(_, edge)| (corners(&edges[edge as usize]), edge)).collect();
    let (mut contacts, mut work) = (Vec::new(), 0);
    for (index, &([low, high], first)) in boxes.iter().enumerate() {
        for &([other_low, other_high], second) in boxes[index + 1..].iter().take_while(|other| other.0[0].x <= high.x) {
            if (other_low.y <= high.y) & (low.y <= other_high.y) {
                meet(points, edges, [first.min(second), first.max(second)], reach, &mut contacts);
            }
            work += 1;
        }
    }
    budget.spend(work + contacts.len() * Budget::STORED).map(|()| contacts)
}

/// For many edges, where the rows and columns of a perforated slab would make a scan along one axis quadratic.
fn find_contacts_in_tree(
    points: &[[f64; 2]],
    edges: &[[u32; 2]],
    reach: f64,
    budget: &Budget,
) -> Result<Vec<Contact>, Error> {
    let bounds = |ends: &[u32; 2]| {
        let [a, b] = ends.map(|end| DVec2::from(points[end as usize]));
        Bounds { min: (a.min(b) - reach).extend(0.0), max: (a.max(b) + reach).extend(0.0) }
    };
    let tree = BoxTree::new(edges.iter().map(bounds));
    let mut parts = map_ranges(edges.len(), GRAIN, |range| {
        let (mut contacts, mut work) = (Vec::new(), 0);
        for first in range {
            let known = contacts.len();
            work += tree.overlapping(&bounds(&edges[first]), |second| {
                if (second as usize) < first {
                    meet(points, edges, [second, first as u32], reach, &mut contacts);
                }
            });
            work += (contacts.len() - known) * Budget::STORED;
            if work > GRAIN * Budget::STORED {
                budget.spend(std::mem::take(&mut work))?;
            }
        }
        budget.spend(work).map(|()| contacts)
    });
    let mut contacts = parts.remove(0)?;
    parts.into_iter().try_for_each(|part| part.map(|part| contacts.extend(part)))?;
    Ok(contacts)
}

/// Notes how two edges touch or cross, if they do.
#[inline]
fn meet(points: &[[f64; 2]], edges: &[[u32; 2]], pair: [u32; 2], reach: f64, contacts: &mut Vec<Contact>) {
    let point = |vertex: u32| DVec2::from(points[vertex as usize]);
    // Two edges that leave one corner at a right angle or more meet nowhere else.
    let ([a, b], [c, d]) = (edges[pair[0] as usize], edges[pair[1] as usize]);
    if (a == c) | (a == d) | (b == c) | (b == d) {
        let along = (point(b) - point(a)).dot(point(d) - point(c));
        let outward = if (a == c) | (b == d) { along } else { -along };
        if outward <= 0.0 {
            return;
        }
    }
    let known = contacts.len();
    // For the ends of `other`: twice the area of the triangle that each makes with `edge`.
    let mut sides = |edge: u32, other: u32| {
        let ends = edges[edge as usize];
        let (start, along) = (point(ends[0]), point(ends[1]) - point(ends[0]));
        edges[other as usize].map(|vertex| {
            if vertex == ends[0] || vertex == ends[1] {
                return 0.0;
            }
            let offset = point(vertex) - start;
            let (side, ahead, squared) = (along.perp_dot(offset), along.dot(offset), along.length_squared());
            if side * side <= reach * reach * squared && ahead > 0.0 && ahead < squared {
                contacts.push(Contact::Touch { edge, vertex });
            }
            side
        })
    };
    let ([c, d], [a, b]) = (sides(pair[0], pair[1]), sides(pair[1], pair[0]));
    if contacts.len() == known && a * b < 0.0 && c * d < 0.0 {
        let [start, end] = edges[pair[0] as usize].map(point);
        contacts.push(Contact::Cross { edges: pair, at: start + (end - start) * (a / (a - b)) });
    }
}

/// Splits the strands at the contacts. Returns whether that bent any by more than `rounding`.
fn split(
    welder: &mut Welder<2>,
    strands: &mut Vec<Strand>,
    edges: &[[u32; 2]],
    contacts: &[Contact],
    rounding: f64,
) -> bool {
    let mut stops: Vec<(u32, f64, u32)> = Vec::with_capacity(contacts.len() * 2);
    for contact in contacts {
        match *contact {
            Contact::Touch { edge, vertex } => stops.push((edge, 0.0, vertex)),
            Contact::Cross { edges: pair, at } => {
                let vertex = welder.insert(at.into());
                stops.extend(pair.map(|edge| (edge, 0.0, vertex)));
            }
        }
    }
    let mut bent = false;
    stops.retain_mut(|(edge, ahead, vertex)| {
        let ends = edges[*edge as usize];
        let [start, end, point] = [ends[0], ends[1], *vertex].map(|index| DVec2::from(welder.points[index as usize]));
        *ahead = (end - start).dot(point - start);
        bent |= (end - start).perp_dot(point - start).powi(2) > rounding.powi(2) * (end - start).length_squared();
        !ends.contains(vertex)
    });
    stops.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.cmp(&b.2)));
    stops.dedup_by_key(|stop| (stop.0, stop.2));

    let (count, mut index) = (strands.len(), 0);
    strands.reserve(stops.len() * 2);
    for on_edge in stops.chunk_by(|a, b| a.0 == b.0) {
        let ends = edges[on_edge[0].0 as usize];
        index += strands[index..count].iter().take_while(|strand| strand.ends != ends).count();
        while index < count && strands[index].ends == ends {
            let (Strand { tag, weight, .. }, mut from) = (strands[index], ends[0]);
            for &(_, _, to) in on_edge {
                strands.push(Strand::new(std::mem::replace(&mut from, to), to, tag, weight));
            }
            strands[index] = Strand::new(from, ends[1], tag, weight);
            index += 1;
        }
    }
    bent
}
