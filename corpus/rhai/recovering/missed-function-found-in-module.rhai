//@ about: A module finds its own function, although the script has missed one of that name before.
//@ clauses: rhai.core.functions rhai.host.modules
//@ host: {"modules": {"lib": "private fn check() { 1 } fn run() { check() }"}}
//@ output: ["1"]

import "lib" as lib;
try { check(); } catch { }
try { check(); } catch { }
print(lib::run());
