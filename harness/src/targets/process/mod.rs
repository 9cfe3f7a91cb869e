//! Targets that live in another process, and both ends of the adapter protocol.

mod child;
mod client;
mod family;
mod server;
mod session;

pub use child::{Breakdown, Child};
pub use client::{Adapter, START_UP};
pub use family::Family;
pub use server::serve;
pub use session::{Launch, Session};
