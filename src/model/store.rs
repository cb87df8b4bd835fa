//! Lists that hold a million entries with little slack, where a `Vec` can waste half its memory.

use std::ops::{Index, IndexMut};

const CHUNK: usize = 1024;

/// A list in chunks of one length, so growing it never copies what it holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chunked<T> {
    full: Vec<Box<[T; CHUNK]>>,
    last: Vec<T>,
}

impl<T> Default for Chunked<T> {
    fn default() -> Self {
        Self { full: Vec::new(), last: Vec::new() }
    }
}

impl<T> Chunked<T> {
    pub fn len(&self) -> usize {
        self.full.len() * CHUNK + self.last.len()
    }

    #[inline]
    pub fn push(&mut self, entry: T) {
        if self.last.len() == CHUNK {
            self.start_chunk();
        }
        self.last.push(entry);
    }

    pub fn pop(&mut self) -> Option<T> {
        let entry = self.last.pop();
        if let Some(chunk) = self.last.is_empty().then(|| self.full.pop()).flatten() {
            self.last = <[T]>::into_vec(chunk);
        }
        entry
    }

    pub fn truncate(&mut self, len: usize) {
        while self.len() > len {
            self.pop();
        }
    }

    #[cold]
    fn start_chunk(&mut self) {
        let chunk = std::mem::replace(&mut self.last, Vec::with_capacity(CHUNK));
        self.full.extend(chunk.try_into().ok());
    }
}

impl<T> Index<usize> for Chunked<T> {
    type Output = T;

    #[inline]
    fn index(&self, index: usize) -> &T {
        match self.full.get(index / CHUNK) {
            Some(chunk) => &chunk[index % CHUNK],
            None => &self.last[index - self.full.len() * CHUNK],
        }
    }
}

impl<T> IndexMut<usize> for Chunked<T> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let in_full = self.full.len() * CHUNK;
        match self.full.get_mut(index / CHUNK) {
            Some(chunk) => &mut chunk[index % CHUNK],
            None => &mut self.last[index - in_full],
        }
    }
}

/// Pushes to a list that must stay in one piece, growing it by an eighth at a time.
#[inline]
pub fn push_snugly<T>(list: &mut Vec<T>, entry: T) {
    if list.len() == list.capacity() {
        list.reserve_exact(list.len() / 8 + 8);
    }
    list.push(entry);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chunked_list_grows_and_shrinks_across_chunks() {
        let list_of = |len| {
            let mut list = Chunked::default();
            (0..len).for_each(|entry| list.push(entry));
            list
        };
        let mut list = list_of(3 * CHUNK + 1);
        assert!((0..list.len()).all(|index| list[index] == index));
        for len in [3 * CHUNK, 2 * CHUNK + 1, CHUNK, CHUNK - 1, 0] {
            list.truncate(len);
            assert_eq!(list, list_of(len));
        }
        assert_eq!(list.pop(), None);
    }
}
