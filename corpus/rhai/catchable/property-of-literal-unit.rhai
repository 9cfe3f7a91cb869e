//@ about: Without `?`, a property of a literal `()` is an error, which the optimizer keeps.
//@ clauses: rhai.catchable.property rhai.try.never-lost
//@ output: ["ErrorDotExpr"]

try {
    print(().name);
} catch (err) {
    print(err.error);
}
