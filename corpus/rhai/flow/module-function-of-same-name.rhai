//@ about: A script's function still throws, however often a module has called a private one of that name.
//@ clauses: rhai.core.functions rhai.host.modules
//@ host: {"modules": {"lib": "private fn check() { 1 } fn run() { check() }"}}
//@ output: ["refused"]

import "lib" as lib;
fn check() { throw "refused"; }
lib::run();
lib::run();
try { print(check()); } catch (err) { print(err); }
