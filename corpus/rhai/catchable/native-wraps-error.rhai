//@ about: An error that a native function wraps has its layer too.
//@ clauses: rhai.native.callback
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "wrap", "args": []}}]}]}
//@ output: ["run", "4"]

try { run(|| 1 / 0); } catch (err) { print(err.function); }
try { run(|| throw 4); } catch (err) { print(err); }
