//! Turns faces so that neighbours agree, and shells so that they face out of the material.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::disjoint_sets::DisjointSets;
use crate::proximity::solid_angle;
use crate::solid::{edges, span};
use crate::soup::Soup;
use crate::{Bounds, Error, NONE, Solid};

impl Soup {
    /// Turns the sheets that disagree with most of those they are joined to. Returns whether it turned any.
    pub(super) fn orient_alike(&mut self) -> bool {
        // Member `2s` is sheet `s` as it is, and `2s + 1` the same turned over. A set agrees along all its edges.
        let mut sets = DisjointSets::new(2 * self.planes.len());
        let keyed = self.edges_by_key();
        for run in keyed.chunk_by(|a, b| a.0 == b.0).filter(|run| run.len() == 2) {
            let [a, b] = [0, 1].map(|which| &self.edges[run[which].1 as usize]);
            let (first, second) = (2 * a.sheet, 2 * b.sheet + u32::from(a.from == b.from));
            if sets.root(first) != sets.root(second ^ 1) {
                sets.join(first, second);
                sets.join(first ^ 1, second ^ 1);
            }
        }
        let mut votes = vec![0u32; 2 * self.planes.len()];
        (0..self.planes.len() as u32).for_each(|sheet| votes[sets.root(2 * sheet) as usize] += 1);
        let mut rank = |member: u32| (votes[sets.root(member) as usize], sets.root(member));
        let sheets = 0..self.planes.len() as u32;
        let mut turned: Vec<bool> = sheets.clone().map(|sheet| rank(2 * sheet + 1) > rank(2 * sheet)).collect();
        let patches: Vec<u32> = sheets.map(|sheet| sets.root(2 * sheet).min(sets.root(2 * sheet + 1))).collect();
        self.balance_pinches(&keyed, &patches, &mut turned);
        for edge in self.edges.iter_mut().filter(|edge| turned[edge.sheet as usize]) {
            (edge.from, edge.to) = (edge.to, edge.from);
        }
        self.planes.iter_mut().zip(&turned).filter(|pair| *pair.1).for_each(|(plane, _)| *plane = plane.flipped());
        turned.contains(&true)
    }

    /// Where more than two sheets meet, agreement says nothing. There a patch of agreeing sheets is turned whenever
    /// that leaves fewer edges unbalanced, the patches of fewest sheets first.
    fn balance_pinches(&self, keyed: &[(u64, u32)], patches: &[u32], turned: &mut [bool]) {
        let mut balances = Vec::new();
        // A patch, a pinched edge, and what the patch adds to that edge's balance.
        let mut shares: Vec<(u32, usize, i32)> = Vec::new();
        for run in keyed.chunk_by(|a, b| a.0 == b.0).filter(|run| run.len() > 2) {
            let start = shares.len();
            for edge in run.iter().map(|entry| &self.edges[entry.1 as usize]) {
                let rises = (edge.from < edge.to) != turned[edge.sheet as usize];
                shares.push((patches[edge.sheet as usize], balances.len(), if rises { 1 } else { -1 }));
            }
            balances.push(shares[start..].iter().map(|share| share.2).sum::<i32>());
        }
        shares.sort_unstable();
        let merge = |same: &[(u32, usize, i32)]| (same[0].0, same[0].1, same.iter().map(|share| share.2).sum());
        let shares: Vec<(u32, usize, i32)> = shares.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).map(merge).collect();
        let mut by_patch: Vec<_> = shares.chunk_by(|a, b| a.0 == b.0).collect();
        let mut sizes = vec![0u32; 2 * patches.len()];
        patches.iter().for_each(|&patch| sizes[patch as usize] += 1);
        by_patch.sort_by_key(|shares| sizes[shares[0].0 as usize]);
        let mut turned_patches = vec![false; 2 * patches.len()];
        for shares in by_patch {
            let gain =
                |&(_, edge, share): &(u32, usize, i32)| balances[edge].abs() - (balances[edge] - 2 * share).abs();
            if shares.iter().map(gain).sum::<i32>() > 0 {
                shares.iter().for_each(|&(_, edge, share)| balances[edge] -= 2 * share);
                turned_patches[shares[0].0 as usize] = true;
            }
        }
        turned.iter_mut().zip(patches).for_each(|(turned, &patch)| *turned ^= turned_patches[patch as usize]);
    }
}

struct Shell {
    faces: Vec<u32>,
    bounds: Bounds,
    volume: f64,
}

impl Solid {
    /// Turns each closed shell that faces inward and is no cavity in another. Returns whether it turned any.
    pub(super) fn turn_outward(&mut self, budget: &Budget) -> Result<bool, Error> {
        let volume = self.volume();
        let mut shells = self.shells();
        let mut turned = vec![false; shells.len()];
        if volume < 0.0 {
            turned.fill(true);
            shells.iter_mut().for_each(|shell| shell.volume = -shell.volume);
        }
        if shells.iter().any(|shell| shell.volume < 0.0) {
            let tree = BoxTree::new(shells.iter().map(|shell| shell.bounds));
            for (shell, turned) in shells.iter().zip(&mut turned).filter(|pair| pair.0.volume < 0.0) {
                let face = &self.faces[shell.faces[0] as usize];
                let probe = self.face_points(face).sum::<DVec3>() / self.face_corners(face).len() as f64;
                let (mut is_cavity, mut work) = (false, 0);
                tree.overlapping(&Bounds::of([probe]), |other| {
                    let other = &shells[other as usize];
                    if !is_cavity && other.volume > -shell.volume && other.bounds.union(&shell.bounds) == other.bounds {
                        work += other.faces.len() * Budget::STORED;
                        is_cavity = self.winding(other, probe).abs() > 0.5;
                    }
                });
                budget.spend(work)?;
                *turned ^= !is_cavity;
            }
        }
        for &face in shells.iter().zip(&turned).filter(|pair| *pair.1).flat_map(|pair| &pair.0.faces) {
            let face = &mut self.faces[face as usize];
            face.plane = face.plane.flipped();
            (face.loops[0]..face.loops[1])
                .for_each(|ring| self.corners[span(&self.loop_ends, ring as usize)].reverse());
        }
        Ok(turned.contains(&true))
    }

    /// The sets of faces that are joined through vertices.
    fn shells(&self) -> Vec<Shell> {
        let mut sets = DisjointSets::new(self.vertices.len());
        for corners in self.faces.iter().map(|face| self.face_corners(face)) {
            corners[1..].iter().for_each(|&corner| sets.join(corners[0], corner));
        }
        let (mut shells, mut index_of) = (Vec::new(), vec![NONE; self.vertices.len()]);
        for (index, face) in (0..).zip(&self.faces) {
            let corner = self.face_corners(face)[0];
            let root = sets.root(corner) as usize;
            if index_of[root] == NONE {
                index_of[root] = shells.len() as u32;
                shells.push(Shell { faces: Vec::new(), bounds: Bounds::EMPTY, volume: 0.0 });
            }
            let shell = &mut shells[index_of[root] as usize];
            shell.faces.push(index);
            shell.bounds = shell.bounds.union(&Bounds::of(self.face_points(face)));
            shell.volume += self.area_vector(face).dot(self.vertices[corner as usize] - self.vertices[root]) / 3.0;
        }
        shells
    }

    /// About ±1 inside the shell and 0 outside.
    fn winding(&self, shell: &Shell, point: DVec3) -> f64 {
        let at = |corner: u32| self.vertices[corner as usize];
        let rings = shell.faces.iter().flat_map(|&face| self.loops(&self.faces[face as usize]));
        let fans = rings.flat_map(|ring| edges(ring).skip(2).map(|(from, to)| [ring[0], from, to].map(at)));
        fans.map(|triangle| solid_angle(&triangle, point)).sum::<f64>() / (2.0 * TAU)
    }
}
