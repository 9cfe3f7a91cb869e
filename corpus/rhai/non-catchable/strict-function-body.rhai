//@ about: A function does not know the variables of the script.
//@ clauses: rhai.strict.variable
//@ host: {"strict-variables": true}
//@ ending: rejected

let total = 1;
fn show() { print(total); }
print("start");
