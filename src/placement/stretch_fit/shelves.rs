//! Bins or teams filed by a level, so that the nearest one is found in constant time.

use std::iter::from_fn;

use crate::model::wide;
use crate::placement::Level;

/// The level of a whole bin.
pub const TOP: Level = 1000;

/// `part` of `whole` as a level. It depends on their ratio alone, never on the grain.
#[inline(always)]
pub fn level(part: u128, whole: u128) -> Level {
    wide::div(wide::mul(part, TOP.into()), whole) as Level
}

/// A shelf for each level, holding the indices of bins or of teams with the newest on top.
pub struct Shelves {
    shelves: Box<[Vec<u32>]>,
    /// One bit for each shelf that is not empty.
    stocked: [u64; TOP as usize / 64 + 1],
    /// What a walk found to be down, kept out of the way until a bin recovers.
    aside: Vec<(Level, usize)>,
}

/// Which shelves to look on, from the first to the last.
#[derive(Clone, Copy)]
pub enum Route {
    Up(Level, Level),
    Down(Level, Level),
    /// Upwards, for something of this level to fit in. On its own shelf it may or may not fit,
    /// so only the top `CLOSE_CALLS` there are offered.
    Fitting(Level),
}

const CLOSE_CALLS: usize = 2;

impl Default for Shelves {
    fn default() -> Self {
        let shelves = vec![Vec::new(); usize::from(TOP) + 1].into();
        Self { shelves, stocked: Default::default(), aside: Vec::new() }
    }
}

impl Shelves {
    pub fn put(&mut self, level: Level, entry: usize) {
        let level = usize::from(level);
        self.shelves[level].push(entry as u32);
        self.stocked[level / 64] |= 1 << (level % 64);
    }

    /// Quick for an entry near the top of its shelf.
    pub fn take(&mut self, level: Level, entry: usize) {
        let level = usize::from(level);
        let shelf = &mut self.shelves[level];
        if let Some(place) = shelf.iter().rposition(|&other| other as usize == entry) {
            shelf.remove(place);
        }
        if shelf.is_empty() {
            self.stocked[level / 64] &= !(1 << (level % 64));
        }
    }

    /// Forgets the oldest entries of a shelf, to leave at most `most`.
    pub fn trim(&mut self, level: Level, most: usize) {
        let shelf = &mut self.shelves[usize::from(level)];
        while shelf.len() > most {
            shelf.remove(0);
        }
    }

    /// The live entries along `route`, each shelf from its top.
    pub fn walk(
        &mut self,
        route: Route,
        is_down: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = usize> {
        let (Route::Up(first, _) | Route::Down(first, _) | Route::Fitting(first)) = route;
        let (mut level, mut depth) = (first, 0);
        let mut deepest = if let Route::Fitting(_) = route { CLOSE_CALLS } else { usize::MAX };
        from_fn(move || {
            loop {
                let shelf = &self.shelves[usize::from(level)];
                if depth == deepest.min(shelf.len()) {
                    (level, depth, deepest) = (self.next_stocked(level, route)?, 0, usize::MAX);
                    continue;
                }
                let entry = shelf[shelf.len() - 1 - depth] as usize;
                if !is_down(entry) {
                    depth += 1;
                    return Some(entry);
                }
                self.take(level, entry);
                self.aside.push((level, entry));
            }
        })
    }

    /// Puts back all that was set aside. What is still down goes aside again when it is next met.
    pub fn restore(&mut self) {
        while let Some((level, entry)) = self.aside.pop() {
            self.put(level, entry);
        }
    }

    fn next_stocked(&self, level: Level, route: Route) -> Option<Level> {
        match route {
            Route::Fitting(_) => self.stocked_above(level),
            Route::Up(_, last) => self.stocked_above(level).filter(|&next| next <= last),
            Route::Down(_, last) => self.stocked_below(level).filter(|&next| next >= last),
        }
    }

    fn stocked_above(&self, level: Level) -> Option<Level> {
        let mut word = usize::from(level / 64);
        let mut bits = self.stocked[word] & (!1 << (level % 64));
        while bits == 0 {
            word += 1;
            bits = *self.stocked.get(word)?;
        }
        Some(word as Level * 64 + bits.trailing_zeros() as Level)
    }

    fn stocked_below(&self, level: Level) -> Option<Level> {
        let mut word = usize::from(level / 64);
        let mut bits = self.stocked[word] & !(!0 << (level % 64));
        while bits == 0 {
            word = word.checked_sub(1)?;
            bits = self.stocked[word];
        }
        Some(word as Level * 64 + bits.ilog2() as Level)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shelves() -> Shelves {
        let mut shelves = Shelves::default();
        for (entry, level) in [0, 63, 64, 64, 64, 500, TOP].into_iter().enumerate() {
            shelves.put(level, entry);
        }
        shelves
    }

    #[test]
    fn a_walk_meets_the_nearest_shelf_first_and_its_newest_entry_first() {
        let walk = |route| shelves().walk(route, |_| false).collect::<Vec<_>>();
        assert_eq!(walk(Route::Up(0, TOP)), [0, 1, 4, 3, 2, 5, 6]);
        assert_eq!(walk(Route::Up(64, 499)), [4, 3, 2]);
        assert_eq!(walk(Route::Down(999, 63)), [5, 4, 3, 2, 1]);
        assert_eq!(walk(Route::Down(62, 0)), [0]);
        assert_eq!(walk(Route::Fitting(64)), [4, 3, 5, 6]);
    }

    #[test]
    fn what_is_down_stays_aside_until_it_is_restored() {
        let (mut shelves, route) = (shelves(), Route::Up(63, 64));
        assert!(shelves.walk(route, |entry| entry % 2 == 1).eq([4, 2]));
        assert!(shelves.walk(route, |_| false).eq([4, 2]));
        shelves.restore();
        assert!(shelves.walk(route, |_| false).eq([1, 3, 4, 2]));
    }
}
