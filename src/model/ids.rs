//! Typed ids. All count from 1, in order of creation, as the page shows them.

use std::fmt;
use std::num::NonZeroU32;

macro_rules! id {
    ($(#[$doc:meta])* $name:ident, $prefix:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(NonZeroU32);

        #[allow(dead_code, reason = "not every kind of id needs every conversion")]
        impl $name {
            pub fn new(number: u32) -> Option<Self> {
                NonZeroU32::new(number).map(Self)
            }

            pub fn from_index(index: usize) -> Self {
                Self(NonZeroU32::MIN.saturating_add(index as u32))
            }

            pub fn number(self) -> u32 {
                self.0.get()
            }

            pub fn index(self) -> usize {
                self.0.get() as usize - 1
            }

            /// The id `count` places later.
            pub fn plus(self, count: usize) -> Self {
                Self::from_index(self.index() + count)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(out, "{}{}", $prefix, self.0)
            }
        }
    };
}

id!(BinId, "B");
id!(ItemId, "");
id!(
    /// A set of f standby bins that mirror each other.
    TeamId,
    ""
);
id!(
    /// Everything that one primary bin has on one team. It is promoted as a whole.
    ShareId,
    ""
);
id!(GroupId, "");
