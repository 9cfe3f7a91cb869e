//@ about: The `try` in which a closure was kept does not catch its later error.
//@ clauses: rhai.entry.kept rhai.try.nested
//@ host: {"natives": [{"name": "keep", "params": 1, "does": ["keep"]}], "calls": ["run", {"kept": {"index": 0, "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": ()}", "[host] call 2 uncaught"]
//@ ending: uncaught
//@ error: ErrorInFunctionCall

try { keep(|| throw 1); } catch { print("caught"); }
