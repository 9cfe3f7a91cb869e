//@ about: `is_def_var` of something that is no string raises an error.
//@ clauses: rhai.catchable.type
//@ output: ["caught"]

try {
    print(is_def_var(1));
} catch {
    print("caught");
}
