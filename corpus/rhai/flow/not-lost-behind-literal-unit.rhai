//@ about: An error in an argument behind `?.` is passed on, even if the call is sure to be
//@ about: skipped.
//@ clauses: rhai.try.never-lost rhai.optimizer.same-result rhai.state.skipped-operands
//@ output: ["failed"]

fn fail() { throw "failed"; }

try {
    ()?.push(fail());
    print("not reached");
} catch (err) {
    print(err);
}
