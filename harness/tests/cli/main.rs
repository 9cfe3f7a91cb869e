//! The binary, used as its users use it. One test program, since each would be slow to link.

mod adapters;
mod audit;
mod chromium;
mod diff;
mod folder;
mod generate;
mod hunts;
mod known;
mod manual;
mod page;
mod reports;
mod rhai;
mod samples;
mod saved_files;
mod shards;
mod trident;
mod trust;
mod usage;
mod verdicts;
