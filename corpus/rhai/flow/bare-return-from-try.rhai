//@ about: A `return` without a value leaves a function from its try block, and is not caught.
//@ clauses: rhai.try.jump
//@ output: ["tried", "true"]

fn load() {
    try { print("tried"); return; } catch { print("caught"); }
    print("loaded");
    1
}
print(load() == ());
