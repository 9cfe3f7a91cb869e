//! What a change of engine does to the user's own scripts. The reference guides the search for their
//! error paths, and has no say in the verdict.

mod cause;
mod comparer;
mod comparison;
mod saved;
mod search;
mod shrink;

pub use comparer::{Comparer, Side, with_own_depth};
pub use comparison::differences;
pub use saved::Saved;
pub use search::{Releases, Span, search};
