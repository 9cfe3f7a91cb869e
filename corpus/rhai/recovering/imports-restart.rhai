//@ about: The imports of a call that has failed are gone, and no longer count.
//@ clauses: rhai.entry.sequence rhai.fatal.modules
//@ host: {"calls": ["run", "run", "run"], "limits": {"modules": 2}, "modules": {"lib": "fn one() { 1 }"}}
//@ output: ["[host] call 1 uncaught", "[host] call 2 uncaught", "[host] call 3 uncaught"]
//@ ending: uncaught

try { print(lib::one()); } catch {}
import "lib" as lib;
throw lib::one();
