//@ about: A first argument is looked up last also where a keyword function has too many.
//@ clauses: rhai.state.order
//@ output: ["second", "caught"]

try { type_of(nope, print("second")); } catch { print("caught"); }
