//@ about: Dividing a float by zero gives an infinity, not an error.
//@ clauses: rhai.catchable.arithmetic rhai.catchable.float
//@ output: ["inf"]

let zero = 0.0;
try {
    print(1.0 / zero);
} catch (err) {
    print(err);
}
