//! The plain types that the rest of the harness shares.

pub mod audit;
mod description;
mod difference;
mod edit;
mod features;
mod record;
mod shard;
mod slot;
mod tree;

use std::hash::{Hash, Hasher};

pub use description::{Allowance, Description};
pub use difference::{Difference, Exhibit, NOTHING};
pub use edit::{Edit, runs};
pub use features::MissingFeatures;
pub use record::{
    CaseResult, Caveat, Change, ComparedScript, Finding, Group, Mended, RunSummary, Verdict,
};
pub use shard::{Shard, ShardLabel};
pub use slot::{Slot, quote, slots, unquote};
pub use tree::{Tree, is_word, is_word_character};

/// A hash that is the same on every machine and with every compiler, so that shards agree.
pub fn fixed_hash(value: impl Hash) -> u64 {
    let mut hasher = rustc_stable_hash::StableSipHasher128::new();
    value.hash(&mut hasher);
    Hasher::finish(&hasher)
}
