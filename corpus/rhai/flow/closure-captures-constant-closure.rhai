//@ about: A closure can capture a constant that holds another closure, and call it.
//@ clauses: rhai.core.closures rhai.optimizer.same-result
//@ output: ["inner"]

const FAIL = || throw "inner";
try {
    let outer = || FAIL.call();
    outer.call();
} catch (err) {
    print(err);
}
