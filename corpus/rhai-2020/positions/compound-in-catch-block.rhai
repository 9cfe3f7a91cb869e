//@ about: An error without a position takes that of its catch block, or of the `try`.
//@ clauses: rhai-2020.optimizer.block rhai-2020.position.assignment
//@ error: ErrorArithmetic

let total = 1;
try { throw; } catch { total /= 0; }
