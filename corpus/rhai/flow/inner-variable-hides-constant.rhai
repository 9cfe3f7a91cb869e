//@ about: A variable hides an earlier constant of its name, also from the optimizer.
//@ clauses: rhai.optimizer.same-result rhai.core.variables
//@ output: ["ErrorArithmetic"]

const divisor = 1;
try {
    let divisor = 0;
    print(1 / divisor);
} catch (err) {
    print(err.error);
}
