//@ about: Subtracting a float that is no number of seconds is an arithmetic error.
//@ clauses: rhai.core.clock rhai.catchable.arithmetic
//@ caught: {"error": "ErrorArithmetic"}

let now = timestamp();
try {
    print(now - 1e30);
} catch (err) {
    print(err);
}
