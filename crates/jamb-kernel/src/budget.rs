//! Counts work, so that no input can run away with the time or the memory.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::Error;

/// The operations left to one call. The total spent does not depend on threads, so neither does the outcome.
pub(crate) struct Budget {
    limit: u64,
    spent: AtomicU64,
}

impl Budget {
    /// What it costs to keep one more vertex or edge, as against one comparison. This is what bounds memory.
    pub const STORED: usize = 100;

    pub fn new(limit: u64) -> Self {
        Self { limit, spent: AtomicU64::new(0) }
    }

    #[inline]
    pub fn spend(&self, operations: usize) -> Result<(), Error> {
        let before = self.spent.fetch_add(operations as u64, Ordering::Relaxed);
        if before.saturating_add(operations as u64) > self.limit { Err(Error::OverBudget) } else { Ok(()) }
    }
}
