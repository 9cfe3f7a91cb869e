//@ about: The counter of a loop inside a try block tells which element failed.
//@ clauses: rhai.core.control rhai.try.flow
//@ output: ["2"]

try {
    for (amount, index) in [5, 6, -1] {
        if amount < 0 { throw index; }
    }
} catch (err) {
    print(err);
}
