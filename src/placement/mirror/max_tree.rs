//! First-Fit's index: a tree of maxima over the room in each block of sets.

use crate::model::Size;

/// Children per node. A wide tree is small and shallow, and a node's children share cache lines.
pub const WIDTH: usize = 8;

type Node = [Size; WIDTH];

#[derive(Default)]
pub struct MaxTree {
    /// The blocks' rooms, then the maximum of each node, and so on up to a level with one node.
    levels: Vec<Vec<Node>>,
}

impl MaxTree {
    /// The first block with at least `size` free.
    pub fn first_fit(&self, size: Size) -> Option<usize> {
        self.levels.first()?;
        self.levels.iter().rev().try_fold(0, |node, level| {
            Some(node * WIDTH + level[node].iter().position(|&room| room >= size)?)
        })
    }

    /// Sets the most room in `block`, which may be new.
    pub fn set(&mut self, block: usize, mut room: Size) {
        while self.levels.is_empty() || block >> (WIDTH.ilog2() as usize * self.levels.len()) > 0 {
            let mut root = [0; WIDTH];
            root[0] = self.levels.last().map_or(0, |top| maximum(&top[0]));
            self.levels.push(vec![root]);
        }
        let mut index = block;
        for level in &mut self.levels {
            if level.len() <= index / WIDTH {
                level.resize(index / WIDTH + 1, [0; WIDTH]);
            }
            let node = &mut level[index / WIDTH];
            if std::mem::replace(&mut node[index % WIDTH], room) == room {
                return;
            }
            (index, room) = (index / WIDTH, maximum(node));
        }
    }
}

#[inline(always)]
fn maximum(node: &Node) -> Size {
    node.iter().copied().fold(0, Size::max)
}
