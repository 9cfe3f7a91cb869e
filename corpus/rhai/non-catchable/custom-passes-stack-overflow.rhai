//@ about: A stack overflow stays non-catchable through custom syntax that drops catchable errors.
//@ clauses: rhai.custom.passage rhai.fatal.call-depth
//@ host: {"custom-syntax": true, "limits": {"call-depth": 16}}
//@ ending: fatal
//@ error: ErrorStackOverflow

fn spin() { spin() }
try { attempt { once(spin()) } } catch { print("caught"); }
print("after");
