//@ about: Calls that a dropped error has left no longer count.
//@ clauses: rhai.custom.passage rhai.fatal.call-depth
//@ host: {"custom-syntax": true, "limits": {"call-depth": 16}}
//@ output: ["done"]

fn dive(n) { if n == 0 { throw n; } dive(n - 1) }
for i in 0..20 { attempt { dive(3) } }
print("done");
