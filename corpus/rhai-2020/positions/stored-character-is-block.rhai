//@ about: A block whose value does not fit a character points at itself or at that value.
//@ clauses: rhai.optimizer.position rhai-2020.position.assignment
//@ error: ErrorMismatchDataType

let word = "a";
word[0] = { 0; };
