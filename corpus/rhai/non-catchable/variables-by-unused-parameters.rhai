//@ about: The parameters of a function that does nothing may or may not count.
//@ clauses: rhai.fatal.counting rhai.fatal.variables
//@ host: {"limits": {"variables": 2}}
//@ ending: fatal
//@ output: []

fn ignore(a, b, c, d, e, f) {}

try {
    ignore(1, 2, 3, 4, 5, 6);
} catch {
    print("caught");
}
print("after");
