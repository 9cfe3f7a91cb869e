//@ about: An error leaves a function of a module that was given a captured `this`.
//@ clauses: rhai.travel.module-function
//@ host: {"modules": {"lib": "fn refuse(code) { throw code; }"}}
//@ output: ["7"]

import "lib" as lib;
fn check() { lib::refuse(this) }

let code = 7;
let reader = || code;
try { code.check(); } catch (err) { print(err); }
