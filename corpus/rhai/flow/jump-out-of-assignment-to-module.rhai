//@ about: A `break` in the value of an assignment comes before the fault of its target.
//@ clauses: rhai.try.jump rhai.state.order
//@ output: ["after"]

loop {
    try { absent::limit = { break; }; } catch { print("caught"); }
}
print("after");
