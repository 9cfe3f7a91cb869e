//@ about: An error in a function that the host calls has the script's source name.
//@ clauses: rhai.entry.function rhai.error.map
//@ host: {"source-name": "main", "calls": [{"function": {"name": "work"}}]}
//@ prints: main

fn work() { try { 1 + nope; } catch (e) { print(e.source); } }
