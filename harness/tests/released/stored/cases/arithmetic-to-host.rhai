//@ about: Rethrown, a division by zero reaches the host with its kind, at the bare throw.
//@ clauses: rhai.rethrow.original rhai.rethrow.position rhai.catchable.arithmetic
//@ ending: uncaught
//@ error: ErrorArithmetic
//@ at: 11:5

try {
    let count = 0;
    print(10 / count);
} catch {
    throw;
}
