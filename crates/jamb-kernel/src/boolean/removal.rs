//! Keeps account of what each opening takes from the host.

use glam::DVec3;
use smallvec::SmallVec;

use crate::{Bounds, Error, Solid, Source};

/// What one opening took from the host, whatever the others took.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Removal {
    /// Whether it took anything at all.
    pub cut: bool,
    /// The volume common to the opening and the host; 0 if the host is only a surface.
    pub volume: f64,
    /// The outward normal of the host's side where it took the most surface; zero for a cavity.
    pub mouth: DVec3,
    /// Whether it broke through two opposite sides: where it took the most surface, or where the host is thinnest.
    /// So a corner notch goes through, and a chase up the whole height of a wall does not.
    pub through: bool,
}

/// Faces within about 25° of each other, such as the facets of a curved wall, are one side of the host.
const SAME_SIDE_COSINE: f64 = 0.9;
/// Sides more than 120° apart are opposite.
const OPPOSITE_COSINE: f64 = -0.5;

#[derive(Clone, Default)]
struct Account {
    cut: bool,
    volume: f64,
    /// The sides of the host that lost surface: an outward normal, and the area.
    mouths: SmallVec<[(DVec3, f64); 3]>,
}

/// An account for each opening. Entries for any other source are ignored.
pub(super) struct Ledger {
    accounts: Vec<Account>,
    /// Whether a cutter met a place where the host's surface, by passing through itself, is inside out.
    pub host_inverted: bool,
}

impl Ledger {
    pub fn new(openings: usize) -> Self {
        Self { accounts: vec![Account::default(); openings], host_inverted: false }
    }

    pub fn len(&self) -> usize {
        self.accounts.len()
    }

    #[inline]
    fn account(&mut self, source: Source) -> Option<&mut Account> {
        match source {
            Source::Opening(index) => self.accounts.get_mut(index as usize),
            Source::Host => None,
        }
    }

    /// Notes that the opening takes something, and adds a term, of either sign, to its volume.
    #[inline]
    pub fn add_volume(&mut self, source: Source, volume: f64) {
        if let Some(account) = self.account(source) {
            account.cut = true;
            account.volume += volume;
        }
    }

    /// Adds a term, of either sign, to the area of the host's surface that the opening takes on the side `normal`.
    #[inline]
    pub fn add_mouth(&mut self, source: Source, normal: DVec3, area: f64) {
        let Some(Account { mouths, .. }) = self.account(source) else { return };
        match mouths.iter_mut().find(|mouth| mouth.0.dot(normal) > SAME_SIDE_COSINE) {
            Some(mouth) => mouth.1 += area,
            None => mouths.push((normal, area)),
        }
    }

    pub fn volumes(&self) -> impl Iterator<Item = f64> + Clone + '_ {
        self.accounts.iter().map(|account| account.volume)
    }

    pub fn absorb(&mut self, other: Self) {
        self.host_inverted |= other.host_inverted;
        for (source, account) in (0..).map(Source::Opening).zip(other.accounts).filter(|entry| entry.1.cut) {
            self.add_volume(source, account.volume);
            account.mouths.iter().for_each(|&(normal, area)| self.add_mouth(source, normal, area));
        }
    }

    pub fn settle(&self, host: &Solid) -> Vec<Result<Removal, Error>> {
        let thickness =
            |normal: DVec3| Bounds::of(host.vertices.iter().map(|at| DVec3::splat(normal.dot(*at)))).size().x;
        let settle = |Account { cut, volume, mouths }: &Account| {
            let widest = mouths.iter().max_by(|a, b| a.1.total_cmp(&b.1));
            let has_opposite = |side: &&(DVec3, f64)| mouths.iter().any(|other| other.0.dot(side.0) < OPPOSITE_COSINE);
            let thinnest = || {
                mouths.iter().find(has_opposite)?;
                mouths.iter().min_by(|a, b| thickness(a.0).total_cmp(&thickness(b.0)))
            };
            let through = widest.filter(has_opposite).or_else(|| thinnest().filter(has_opposite));
            let mouth = through.or(widest).map_or(DVec3::ZERO, |side| side.0);
            Ok(Removal { cut: *cut, volume: volume.max(0.0), mouth, through: through.is_some() })
        };
        self.accounts.iter().map(settle).collect()
    }
}
