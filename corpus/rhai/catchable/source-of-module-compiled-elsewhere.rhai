//@ about: A module that another engine has compiled still gives its name to the errors of its functions.
//@ clauses: rhai.error.source
//@ host: {"mismatched-syntax": "magic", "modules": {"lib": "fn report() { try { print(nope); } catch (err) { print(err.source); } }"}}
//@ output: ["lib"]

import "lib" as lib;
lib::report();
