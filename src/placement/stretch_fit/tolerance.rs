//! How far apart two shares may be and still count as alike.

use super::buckets::FULL;
use crate::model::{Scale, Size, wide};
use crate::placement::Level;

/// The tolerance stops narrowing at this many teams, where it is worth 1/50 of a bin in reserve.
const MAX_TEAMS: u32 = 623;

/// The share whose reserve is 1/(2√(teams + 2)) of a bin. A tolerance t wastes about t on every
/// team and keeps about 1/t teams part full, and the square root balances the two.
pub struct Tolerance {
    teams: u32,
    pub level: Level,
    /// The largest size of that level.
    pub size: Size,
}

impl Tolerance {
    pub fn new(teams: u32, scale: &Scale) -> Self {
        let (eta, full) = (scale.params().eta(), u128::from(FULL));
        let reserve = (u32::from(FULL).pow(2) / (4 * (teams + 2))).isqrt();
        let level = match eta.numer() - eta.denom() {
            0 => full,
            growth => wide::div(u128::from(reserve) * eta.numer(), growth).min(full),
        };
        Self { teams, level: level as Level, size: ((level + 1) * scale.capacity() - 1) / full }
    }

    pub fn team_opened(&mut self, scale: &Scale) {
        if self.teams < MAX_TEAMS {
            *self = Self::new(self.teams + 1, scale);
        }
    }
}
