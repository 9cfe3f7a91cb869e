//@ about: Adding more seconds than time has is an arithmetic error.
//@ clauses: rhai.core.clock rhai.catchable.arithmetic
//@ caught: {"error": "ErrorArithmetic"}

let now = timestamp();
try {
    now += 9223372036854775807;
} catch (err) {
    print(err);
}
