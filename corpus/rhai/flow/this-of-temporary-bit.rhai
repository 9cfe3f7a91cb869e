//@ about: A closure may give `this` any value when the receiver is a bit of a temporary value.
//@ clauses: rhai.state.this rhai.core.indexing
//@ output: ["done"]

try {
    0[0].call(|| { this = 0; });
    print("done");
} catch {
    print("caught");
}
