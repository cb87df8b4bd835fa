//! Lists that hold a million entries with little slack, where a `Vec` can waste half its memory.

use std::ops::{Index, IndexMut};

use super::Size;

const CHUNK: usize = 2048;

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

// The page is compiled for size, where these would otherwise stay calls in the innermost loops.
// So would indexing a `Vec` rather than its slice.
impl<T> Chunked<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.full.len() * CHUNK + self.last.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        (0..self.len()).map(|index| &self[index])
    }

    /// The `len` entries from `start`, which must lie between two multiples of a power of two.
    #[inline(always)]
    pub fn run(&self, start: usize, len: usize) -> &[T] {
        let chunk = self.full.get(start / CHUNK).map_or(&self.last[..], |chunk| &chunk[..]);
        &chunk[start % CHUNK..][..len]
    }

    #[inline(always)]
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
        #[cfg(target_arch = "wasm32")]
        keep_headroom();
        let chunk = std::mem::replace(&mut self.last, Vec::with_capacity(CHUNK));
        self.full.extend(chunk.try_into().ok());
    }
}

impl<T> Index<usize> for Chunked<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: usize) -> &T {
        match self.full.get(index / CHUNK) {
            Some(chunk) => &chunk[index % CHUNK],
            None => &self.last.as_slice()[index - self.full.len() * CHUNK],
        }
    }
}

impl<T> IndexMut<usize> for Chunked<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let in_full = self.full.len() * CHUNK;
        match self.full.get_mut(index / CHUNK) {
            Some(chunk) => &mut chunk[index % CHUNK],
            None => &mut self.last.as_mut_slice()[index - in_full],
        }
    }
}

/// Makes wasm's memory grow by a share of its size, not by a page at a time. Once it is large, V8
/// collects garbage at each growth, which would take ten times as long as the packing.
#[cfg(target_arch = "wasm32")]
fn keep_headroom() {
    const PAGE: usize = 64 << 10;
    let mut block = Vec::<u8>::new();
    // Where there is no room for headroom, there may still be room for the chunk.
    let _ = block.try_reserve_exact(std::arch::wasm32::memory_size(0) / 8 * PAGE);
    std::hint::black_box(block);
}

/// Sizes in half the space: their upper 64 bits are kept only on a scale that needs them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sizes {
    lower: Chunked<u64>,
    upper: Option<Chunked<u64>>,
}

impl Sizes {
    pub fn up_to(largest: Size) -> Self {
        Self { lower: Chunked::default(), upper: (largest >> 64 > 0).then(Chunked::default) }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Size {
        let upper = if let Some(upper) = &self.upper { upper[index] } else { 0 };
        Size::from(upper) << 64 | Size::from(self.lower[index])
    }

    pub fn set(&mut self, index: usize, size: Size) {
        self.lower[index] = size as u64;
        if let Some(upper) = &mut self.upper {
            upper[index] = (size >> 64) as u64;
        }
    }

    #[inline(always)]
    pub fn push(&mut self, size: Size) {
        self.lower.push(size as u64);
        if let Some(upper) = &mut self.upper {
            upper.push((size >> 64) as u64);
        }
    }

    pub fn pop(&mut self) -> Option<Size> {
        let upper = self.upper.as_mut().and_then(Chunked::pop).unwrap_or(0);
        Some(Size::from(upper) << 64 | Size::from(self.lower.pop()?))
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
