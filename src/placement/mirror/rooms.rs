//! First-Fit's index: the room in each set, under a tree of maxima.

use crate::model::{Size, push_snugly};

/// Children to a node. A wide tree is small and shallow, and a node's children share cache lines.
const WIDTH: usize = 8;

pub struct Rooms {
    /// The rooms themselves, then the maximum of each run of `WIDTH`, and so on up to one root.
    levels: Vec<Vec<Size>>,
}

impl Default for Rooms {
    fn default() -> Self {
        Self { levels: vec![Vec::new()] }
    }
}

impl Rooms {
    /// The first set with at least `size` free, and its room.
    pub fn first_fit(&self, size: Size) -> Option<(usize, Size)> {
        let mut place = 0;
        for level in self.levels.iter().rev() {
            place *= WIDTH;
            place += level[place..].iter().position(|&room| room >= size)?;
        }
        Some((place, self.levels[0][place]))
    }

    pub fn push(&mut self, room: Size) {
        let mut place = self.levels[0].len();
        for level in &mut self.levels {
            match level.get_mut(place) {
                Some(largest) => *largest = room.max(*largest),
                None => push_snugly(level, room),
            }
            place /= WIDTH;
        }
        if let [left, right] = self.levels[self.levels.len() - 1][..] {
            self.levels.push(vec![left.max(right)]);
        }
    }

    pub fn set(&mut self, mut place: usize, mut room: Size) {
        for level in &mut self.levels {
            let Some(entry) = level.get_mut(place).filter(|entry| **entry != room) else { return };
            *entry = room;
            place /= WIDTH;
            room = level[place * WIDTH..].iter().take(WIDTH).fold(0, |most, &room| most.max(room));
        }
    }
}
