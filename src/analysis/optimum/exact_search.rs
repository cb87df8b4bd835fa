//! Whether some valid packing fits a given number of bins: backtracking over all of them.
//!
//! Taking an item out of a valid packing leaves it valid, so an invalid partial packing is
//! abandoned. Of packings that differ only by swapping bins or equal items, the first is tried.

use super::placer::Placer;
use crate::analysis::survival::{Budget, OutOfBudget};

/// Places every item, or proves that it cannot be done. The largest items should come first.
pub async fn exact_search(
    placer: &mut Placer,
    budget: &mut Budget<'_>,
) -> Result<bool, OutOfBudget> {
    let mut item = 0;
    while let Some(entry) = placer.layout.items.get(item) {
        let earlier = placer.layout.items[..item].last();
        let equal = earlier.filter(|earlier| earlier.standby_load == entry.standby_load);
        if placer.advance(item, equal.map_or(0, |equal| equal.primary()), budget).await? {
            item += 1;
        } else if item == 0 {
            return Ok(false);
        } else {
            item -= 1;
        }
    }
    Ok(true)
}
