//@ about: A closure cannot capture an undefined variable, at any depth.
//@ clauses: rhai.strict.variable
//@ host: {"strict-variables": true}
//@ ending: rejected

let known = 1;
let make = || { || known + nope };
print("start");
