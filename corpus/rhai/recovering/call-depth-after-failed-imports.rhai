//@ about: An `import` that an error has left no longer counts towards the call depth.
//@ clauses: rhai.fatal.call-depth rhai.travel.import
//@ host: {"limits": {"call-depth": 32}, "modules": {"broken": "fn check() { throw 1; } check();"}}
//@ output: ["100"]

fn next(count) { count + 1 }
let failures = 0;
for attempt in 0..100 {
    try { import "broken" as broken; } catch { failures = next(failures); }
}
print(failures);
