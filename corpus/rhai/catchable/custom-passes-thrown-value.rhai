//@ about: A thrown value passes through custom syntax, which then evaluates nothing more.
//@ clauses: rhai.custom.passage rhai.custom.syntax
//@ host: {"custom-syntax": true}
//@ output: ["round", "[1]"]

try {
    twice { print("round"); throw [1]; }
    print("not reached");
} catch (err) {
    print(err);
}
