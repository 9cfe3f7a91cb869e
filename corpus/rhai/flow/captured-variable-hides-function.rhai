//@ about: A variable hides a function of its name in a closure too.
//@ clauses: rhai.core.closures
//@ output: ["2"]

fn code() { 1 }

let code = 2;
let fail = || throw code;
try {
    fail.call();
} catch (err) {
    print(err);
}
