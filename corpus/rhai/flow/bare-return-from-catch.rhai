//@ about: A `return` without a value leaves a function from its catch block.
//@ clauses: rhai.try.jump
//@ output: ["caught", "true"]

fn load() {
    try { throw "missing"; } catch { print("caught"); return; }
    print("loaded");
    1
}
print(load() == ());
