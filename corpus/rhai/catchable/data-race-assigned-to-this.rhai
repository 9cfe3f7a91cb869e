//@ about: A closure that would assign its own locked receiver to `this` does not start.
//@ clauses: rhai.catchable.data-race rhai.host.no-panic
//@ output: ["caught", "1"]

let count = 1;
try { count.call(|| { this = count; }); } catch { print("caught"); }
print(count);
