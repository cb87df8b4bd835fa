//! A list of sizes that stores their upper 64 bits only if the scale needs them, as few do.

use crate::model::{Scale, Size};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sizes {
    lower: Vec<u64>,
    upper: Option<Vec<u64>>,
}

impl Sizes {
    /// No size in the list may pass the scale's capacity.
    pub fn new(scale: &Scale) -> Self {
        Self { lower: Vec::new(), upper: (scale.capacity() > u64::MAX.into()).then(Vec::new) }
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

    pub fn push(&mut self, size: Size) {
        self.lower.push(size as u64);
        if let Some(upper) = &mut self.upper {
            upper.push((size >> 64) as u64);
        }
    }

    pub fn pop(&mut self) -> Option<Size> {
        let upper = self.upper.as_mut().and_then(Vec::pop).unwrap_or(0);
        Some(Size::from(upper) << 64 | Size::from(self.lower.pop()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Exact, Params};

    #[test]
    fn sizes_up_to_the_capacity_come_back_whole() {
        for capacity in [100, u64::MAX.into(), 1 << 64, 1 << 100] {
            let scale = Scale::new(Params::default(), Exact::new(capacity, 1)).unwrap();
            let mut sizes = Sizes::new(&scale);
            sizes.push(1);
            sizes.push(capacity);
            sizes.set(0, capacity - 1);
            assert_eq!((sizes.get(0), sizes.get(1)), (capacity - 1, capacity));
            assert_eq!([(); 3].map(|()| sizes.pop()), [Some(capacity), Some(capacity - 1), None]);
        }
    }
}
