//! A bucket queue of bins or teams, keyed by level, which finds the nearest in constant time.

use std::iter::from_fn;

use crate::model::wide;
use crate::placement::Level;

/// The level of a whole bin.
pub const FULL: Level = 1000;

/// `part` of `whole` as a level. It depends on their ratio alone, never on the scale.
#[inline(always)]
pub fn level(part: u128, whole: u128) -> Level {
    wide::div(wide::mul(part, FULL.into()), whole) as Level
}

/// One bucket for each level. A bucket is a stack of the indices of bins or of teams.
pub struct Buckets {
    buckets: Box<[Vec<u32>]>,
    /// One bit for each bucket that is not empty.
    occupied: [u64; FULL as usize / 64 + 1],
    /// The entries that a scan found to be down. They stay out of the buckets until a bin recovers.
    down: Vec<(Level, usize)>,
}

/// Which buckets to scan, from the first level to the last.
#[derive(Clone, Copy)]
pub enum Route {
    Up(Level, Level),
    Down(Level, Level),
    /// Upwards, to find room for something of this level. It may not fit the entries of its own
    /// level, so only the newest `TRIED_AT_SAME_LEVEL` of those are returned.
    Fitting(Level),
}

const TRIED_AT_SAME_LEVEL: usize = 2;

impl Default for Buckets {
    fn default() -> Self {
        let buckets = vec![Vec::new(); usize::from(FULL) + 1].into();
        Self { buckets, occupied: Default::default(), down: Vec::new() }
    }
}

impl Buckets {
    pub fn insert(&mut self, level: Level, entry: usize) {
        let level = usize::from(level);
        self.buckets[level].push(entry as u32);
        self.occupied[level / 64] |= 1 << (level % 64);
    }

    /// This is fast for an entry that was inserted recently.
    pub fn remove(&mut self, level: Level, entry: usize) {
        let level = usize::from(level);
        let bucket = &mut self.buckets[level];
        if let Some(index) = bucket.iter().rposition(|&other| other as usize == entry) {
            bucket.remove(index);
        }
        if bucket.is_empty() {
            self.occupied[level / 64] &= !(1 << (level % 64));
        }
    }

    /// Drops the oldest entries of a bucket, to leave at most `most`.
    pub fn trim(&mut self, level: Level, most: usize) {
        let bucket = &mut self.buckets[usize::from(level)];
        while bucket.len() > most {
            bucket.remove(0);
        }
    }

    /// The live entries along `route`, newest first within each bucket.
    pub fn scan(
        &mut self,
        route: Route,
        is_down: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = usize> {
        let (Route::Up(first, _) | Route::Down(first, _) | Route::Fitting(first)) = route;
        let (mut level, mut depth) = (first, 0);
        let mut max_depth =
            if let Route::Fitting(_) = route { TRIED_AT_SAME_LEVEL } else { usize::MAX };
        from_fn(move || {
            loop {
                let bucket = &self.buckets[usize::from(level)];
                if depth == max_depth.min(bucket.len()) {
                    (level, depth, max_depth) = (self.next_occupied(level, route)?, 0, usize::MAX);
                    continue;
                }
                let entry = bucket[bucket.len() - 1 - depth] as usize;
                if !is_down(entry) {
                    depth += 1;
                    return Some(entry);
                }
                self.remove(level, entry);
                self.down.push((level, entry));
            }
        })
    }

    /// Puts back the entries that were down. A later scan takes out those that still are.
    pub fn restore(&mut self) {
        while let Some((level, entry)) = self.down.pop() {
            self.insert(level, entry);
        }
    }

    fn next_occupied(&self, level: Level, route: Route) -> Option<Level> {
        match route {
            Route::Fitting(_) => self.occupied_above(level),
            Route::Up(_, last) => self.occupied_above(level).filter(|&next| next <= last),
            Route::Down(_, last) => self.occupied_below(level).filter(|&next| next >= last),
        }
    }

    fn occupied_above(&self, level: Level) -> Option<Level> {
        let mut word = usize::from(level / 64);
        let mut bits = self.occupied[word] & (!1 << (level % 64));
        while bits == 0 {
            word += 1;
            bits = *self.occupied.get(word)?;
        }
        Some(word as Level * 64 + bits.trailing_zeros() as Level)
    }

    fn occupied_below(&self, level: Level) -> Option<Level> {
        let mut word = usize::from(level / 64);
        let mut bits = self.occupied[word] & !(!0 << (level % 64));
        while bits == 0 {
            word = word.checked_sub(1)?;
            bits = self.occupied[word];
        }
        Some(word as Level * 64 + bits.ilog2() as Level)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn buckets() -> Buckets {
        let mut buckets = Buckets::default();
        for (entry, level) in [0, 63, 64, 64, 64, 500, FULL].into_iter().enumerate() {
            buckets.insert(level, entry);
        }
        buckets
    }

    #[test]
    fn a_scan_starts_at_the_nearest_bucket_and_its_newest_entry() {
        let scan = |route| buckets().scan(route, |_| false).collect::<Vec<_>>();
        assert_eq!(scan(Route::Up(0, FULL)), [0, 1, 4, 3, 2, 5, 6]);
        assert_eq!(scan(Route::Up(64, 499)), [4, 3, 2]);
        assert_eq!(scan(Route::Down(999, 63)), [5, 4, 3, 2, 1]);
        assert_eq!(scan(Route::Down(62, 0)), [0]);
        assert_eq!(scan(Route::Fitting(64)), [4, 3, 5, 6]);
    }

    #[test]
    fn entries_that_are_down_stay_out_until_they_are_restored() {
        let (mut buckets, route) = (buckets(), Route::Up(63, 64));
        assert!(buckets.scan(route, |entry| entry % 2 == 1).eq([4, 2]));
        assert!(buckets.scan(route, |_| false).eq([4, 2]));
        buckets.restore();
        assert!(buckets.scan(route, |_| false).eq([1, 3, 4, 2]));
    }
}
