//@ about: A closure that the host calls later fails with its layer, and keeps its variables.
//@ clauses: rhai.entry.kept rhai.travel.closure
//@ host: {"natives": [{"name": "keep", "params": 1, "does": ["keep"]}], "calls": ["run", {"kept": {"index": 0, "args": [{"int": 0}]}}, {"kept": {"index": 0, "args": [{"int": 1}]}}]}
//@ output: ["[host] call 1 finished: #{\"value\": ()}", "[host] call 2 uncaught", "[host] call 3 finished: #{\"value\": 2}"]

let count = 0;
keep(|n| { count += 1; count / n });
