//! Identifiers. Each is stored once a run, with all that is known about it, so that using a name
//! needs no search.

use std::cell::Cell;
use std::fmt;

use bumpalo::Bump;
use foldhash::{HashMap, HashMapExt};

use super::ast::Function;
use super::builtins::Overloads;

pub(super) type Name<'a> = &'a Identifier<'a>;

pub(super) struct Identifier<'a> {
    pub text: &'a str,
    /// Its innermost declaration in the text that is being parsed.
    pub declaration: Cell<Option<u32>>,
    /// The last script function of this name, which links to the earlier ones.
    pub function: Cell<Option<&'a Function<'a>>>,
    /// The standard functions of this name, once they have been looked up.
    pub overloads: Cell<Option<Overloads>>,
}

impl<'a> Identifier<'a> {
    /// The script functions of this name, in the script and all its modules.
    pub fn functions(&self) -> impl Iterator<Item = &'a Function<'a>> + use<'a> {
        std::iter::successors(self.function.get(), |function| function.namesake)
    }
}

impl PartialEq for Identifier<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Display for Identifier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text)
    }
}

pub(super) struct Names<'a> {
    pub arena: &'a Bump,
    table: HashMap<&'a str, Name<'a>>,
}

impl<'a> Names<'a> {
    pub fn new(arena: &'a Bump) -> Self {
        Self {
            arena,
            table: HashMap::with_capacity(28),
        }
    }

    #[inline]
    pub fn intern(&mut self, text: &'a str) -> Name<'a> {
        self.table.entry(text).or_insert_with(|| {
            self.arena.alloc(Identifier {
                text,
                declaration: Cell::new(None),
                function: Cell::new(None),
                overloads: Cell::new(None),
            })
        })
    }

    pub fn get(&self, text: &str) -> Option<Name<'a>> {
        self.table.get(text).copied()
    }

    /// All script functions, in no order.
    pub fn functions(&self) -> impl Iterator<Item = &'a Function<'a>> {
        self.table.values().flat_map(|name| name.functions())
    }

    /// The name for a text that was made at run time.
    pub fn intern_copy(&mut self, text: &str) -> Name<'a> {
        self.get(text)
            .unwrap_or_else(|| self.intern(self.arena.alloc_str(text)))
    }
}
