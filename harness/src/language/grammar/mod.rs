//! What the generators of all languages share: a grammar, and its expansion by random bytes.
//!
//! A grammar is text. A line `<symbol> guards` starts a symbol, each line
//! `weight guards | template` under it is one of its productions, and `#` starts a comment line.
//!
//! ```text
//! <statement>
//!   5              | print(<number>);
//!   2 ~loops       | for i in 0..3 {\n<statement +loop>\n}
//!   1 @loop        | break;
//!   1 do-loop      | let <i=fresh:i> = 0;\ndo { <=i> += 1; } until <=i> > 2;
//! ```
//!
//! A production is chosen by weight, among those whose guards all hold. A leading `!` negates a
//! guard. A symbol's own guards apply to every production that names it.
//!
//! | guard | holds |
//! |---|---|
//! | `@name` | inside a hole marked `+name`, unless a nearer one is marked `-name` |
//! | `~name` | in about half of all programs (a swarm switch) |
//! | `name` | unless the target [lacks](crate::model::MissingFeatures) that feature |
//!
//! | in a template | writes |
//! |---|---|
//! | `<symbol>`, `<symbol +a -b>` | one of the symbol's productions |
//! | `<action:word>` | what the language's [`Action`] writes; `word` may be a symbol, or empty |
//! | `<fresh:name>` | `name` and a number that is new to the program |
//! | `<x=…>`, then `<=x>` | any hole, then the same text again |
//! | a space, `\n` | a gap, a line end: [`Layout`] varies both, except between double quotes |
//! | `\s` | a space that stays one |
//!
//! A hole starts at a `<` that a small letter or `=x>` follows; any other `<` is text. Lines are
//! indented between a `{\n` and a `\n}`.
//!
//! Expansion ends by itself. Each production that can lead back to its own symbol without getting
//! nearer to an end costs one unit of a budget, and none is chosen once that is spent. Exhausted
//! bytes choose a symbol's first permitted production, so put the plainest first.

mod dice;
mod facts;
mod generator;
mod layout;
mod notation;
mod rules;

pub(super) use generator::{Action, Generator};
pub(super) use layout::Layout;
pub(super) use rules::{Argument, Grammar};

#[cfg(test)]
mod tests;
