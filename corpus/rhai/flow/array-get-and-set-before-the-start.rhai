//@ about: Before the start of an array, `get` gives `()` and `set` does nothing. Neither fails.
//@ clauses: rhai.core.library rhai.catchable.bounds
//@ output: ["()", "[1, 2, 3]"]

let items = [1, 2, 3];
try {
    print(type_of(items.get(-9)));
    items.set(-9, 0);
} catch (err) {
    print(err);
}
print(items);
