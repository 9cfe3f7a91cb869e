//@ about: `exit` gives the call of a kept closure its value.
//@ clauses: rhai.entry.kept rhai.try.exit
//@ host: {"natives": [{"name": "keep", "params": 1, "does": ["keep"]}], "calls": ["run", {"kept": {"index": 0, "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": ()}", "[host] call 2 finished: #{\"value\": 3}"]

keep(|| exit(3));
