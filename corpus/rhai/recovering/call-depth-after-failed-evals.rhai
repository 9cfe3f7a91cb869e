//@ about: An `eval` that an error has left no longer counts towards the call depth.
//@ clauses: rhai.fatal.call-depth rhai.travel.eval
//@ host: {"limits": {"call-depth": 32}}
//@ output: ["100"]

fn next(count) { count + 1 }
let failures = 0;
for attempt in 0..100 {
    try { eval("throw 1"); } catch { failures = next(failures); }
}
print(failures);
