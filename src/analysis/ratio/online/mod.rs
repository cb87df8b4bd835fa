//! Lower bounds on the asymptotic ratio of every online algorithm.

#[cfg(test)]
mod tests;

use crate::model::{Exact, Params};

/// No online algorithm has a smaller ratio at this η and f. The tests prove each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OnlineBound {
    /// η, as a numerator and a denominator.
    eta: (u128, u128),
    f: u32,
    ten_thousandths: u128,
}

pub const ONLINE_BOUNDS: [OnlineBound; 4] = [
    OnlineBound { eta: (3, 2), f: 1, ten_thousandths: 13_999 },
    OnlineBound { eta: (2, 1), f: 1, ten_thousandths: 14_328 },
    OnlineBound { eta: (2, 1), f: 2, ten_thousandths: 14_226 },
    OnlineBound { eta: (4, 1), f: 3, ten_thousandths: 13_541 },
];

impl OnlineBound {
    /// The bound for exactly these parameters, if one is known.
    pub fn at(params: Params) -> Option<Self> {
        ONLINE_BOUNDS.into_iter().find(|bound| bound.params() == params)
    }

    pub fn params(self) -> Params {
        Params::new(Exact::new(self.eta.0, self.eta.1), self.f).expect("η and f are in range")
    }

    pub fn ratio(self) -> Exact {
        Exact::new(self.ten_thousandths, 10_000)
    }
}
