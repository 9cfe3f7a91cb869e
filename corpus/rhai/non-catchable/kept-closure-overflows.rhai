//@ about: A stack overflow in a closure that the host calls later cannot be caught.
//@ clauses: rhai.entry.kept rhai.fatal.call-depth
//@ host: {"natives": [{"name": "keep", "params": 1, "does": ["keep"]}], "calls": ["run", {"kept": {"index": 0, "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": ()}", "[host] call 2 fatal"]
//@ ending: fatal
//@ error: ErrorStackOverflow

fn again() { again() }
keep(|| { try { again(); } catch { print("caught"); } });
