//! The hunt for defects: random programs go in, and a short list of reduced findings comes out.
//!
//! | step | file |
//! |---|---|
//! | Generate programs and run them | `examine`, `mutants` |
//! | Judge each outcome, and explain each difference | `oracle`, `relation` |
//! | Pick the few unexplained ones that are worth reducing | `sampler` |
//! | Reduce them, and name them | `reduction`, `unsteady`, `signature` |
//! | Leave one finding for each cause | `group` |
//!
//! The `campaign` spreads that work over `worker`s and keeps a `log`. Each step depends only on the
//! program and on those before it in the series, which is why jobs and shards change nothing.

mod campaign;
mod checker;
mod examine;
mod folder;
mod group;
mod log;
mod mutants;
mod oracle;
mod plan;
mod progress;
mod reduction;
mod relation;
mod sampler;
pub mod self_check;
mod signature;
mod subject;
mod summary;
mod unsteady;
pub mod worker;

pub use campaign::{Extent, hunt};
pub use checker::{Causes, Checker};
pub use folder::FindingsFolder;
pub use plan::{OracleKind, Plan};
pub use relation::Relation;
pub use summary::Hunt;
