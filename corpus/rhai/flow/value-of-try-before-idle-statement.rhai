//@ about: A script that ends with a `try` and an idle loop gives `()`, or the value of that `try`.
//@ clauses: rhai.try.value
//@ output: ["ran"]

fn seven() { print("ran"); 7 }

try { seven() } catch { 2 }
for item in [] {}
