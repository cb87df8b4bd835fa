//! Decides when the browser's address is written. WebKit refuses more than 100 writes in 10 s,
//! and its older versions more than 100 in 30 s.

use super::route::View;

/// This many writes may follow each other at once. After that there is one per interval.
const BURST: f64 = 10.0;
const INTERVAL_MS: f64 = 350.0;
const RETRY_MS: f64 = 1_000.0;
/// A browser is slow to write a fragment of more bytes than this, so the page is painted first.
const LONG_FRAGMENT: usize = 20_000;
const PAINT_MS: f64 = 150.0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    pub fragment: String,
    pub view: View,
    /// The open homework. It is kept in the history entry, so that it survives a reload in another
    /// view without being in a link that the student might share.
    pub homework: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Write {
    Replace,
    /// A new view gets a new entry, so that the Back button returns to the one before.
    Push,
}

pub struct AddressWriter {
    written: Option<Address>,
    next_write_at: f64,
    has_waited_for_paint: bool,
}

impl Default for AddressWriter {
    fn default() -> Self {
        Self { written: None, next_write_at: f64::MIN, has_waited_for_paint: false }
    }
}

impl AddressWriter {
    /// Somebody else has changed the address.
    pub fn forget(&mut self) {
        self.written = None;
    }

    /// Calls `write` if `wanted` is new and a write is due. `write` says whether the browser
    /// accepted it. Returns the milliseconds after which to try again, if that is needed.
    pub fn update(
        &mut self,
        wanted: &Address,
        now: f64,
        write: impl FnOnce(Write) -> bool,
    ) -> Option<f64> {
        let kind = match &self.written {
            Some(written) if written == wanted => return None,
            Some(written) if written.view != wanted.view => Write::Push,
            _ => Write::Replace,
        };
        if wanted.fragment.len() > LONG_FRAGMENT && !self.has_waited_for_paint {
            self.has_waited_for_paint = true;
            self.next_write_at = self.next_write_at.max(now + PAINT_MS);
        }
        if now < self.next_write_at {
            return Some(self.next_write_at - now);
        }
        if !write(kind) {
            self.next_write_at = now + RETRY_MS;
            return Some(RETRY_MS);
        }
        self.next_write_at = self.next_write_at.max(now - BURST * INTERVAL_MS) + INTERVAL_MS;
        (self.written, self.has_waited_for_paint) = (Some(wanted.clone()), false);
        None
    }
}
