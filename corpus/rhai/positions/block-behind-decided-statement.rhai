//@ about: A block that an error blames may be reduced to its last value, if constants decide the rest.
//@ clauses: rhai.optimizer.position
//@ error: ErrorMismatchDataType

const READY = true;
Fn({ READY || prepare(); 0 });
