//@ about: A bare `throw` inside custom syntax in a catch block rethrows.
//@ clauses: rhai.custom.passage rhai.rethrow.reach
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorArithmetic"}

let zero = 0;
try {
    try { 1 / zero; } catch { twice { throw; } }
} catch (err) {
    print(err);
}
