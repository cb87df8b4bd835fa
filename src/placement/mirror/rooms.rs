//! First-Fit's index: a tree of maxima over the room in each block of sets.

use crate::model::Size;

/// Children to a node. A wide tree is small and shallow, and a node's children share cache lines.
pub const WIDTH: usize = 8;

type Node = [Size; WIDTH];

#[derive(Default)]
pub struct Rooms {
    /// The blocks' rooms, then the maximum of each node, and so on up to a level with one node.
    levels: Vec<Vec<Node>>,
}

impl Rooms {
    /// The first block with at least `size` free.
    pub fn first_fit(&self, size: Size) -> Option<usize> {
        self.levels.first()?;
        self.levels.iter().rev().try_fold(0, |node, level| {
            Some(node * WIDTH + level[node].iter().position(|&room| room >= size)?)
        })
    }

    /// Takes note of the most room in `block`, which may be new.
    pub fn set(&mut self, block: usize, mut room: Size) {
        while self.levels.is_empty() || block >> (WIDTH.ilog2() as usize * self.levels.len()) > 0 {
            let mut root = [0; WIDTH];
            root[0] = self.levels.last().map_or(0, |top| most(&top[0]));
            self.levels.push(vec![root]);
        }
        let mut place = block;
        for level in &mut self.levels {
            if level.len() <= place / WIDTH {
                level.resize(place / WIDTH + 1, [0; WIDTH]);
            }
            let node = &mut level[place / WIDTH];
            if std::mem::replace(&mut node[place % WIDTH], room) == room {
                return;
            }
            (place, room) = (place / WIDTH, most(node));
        }
    }
}

#[inline(always)]
fn most(node: &Node) -> Size {
    node.iter().fold(0, |most, &room| most.max(room))
}
