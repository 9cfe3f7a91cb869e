//! Files and the console.

pub mod console;
pub mod files;
pub mod interrupt;
pub mod shards;
pub mod text;
