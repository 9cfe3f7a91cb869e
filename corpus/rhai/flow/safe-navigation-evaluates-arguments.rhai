//@ about: `?.` skips a call, but not an error in its argument.
//@ clauses: rhai.state.order rhai.try.never-lost rhai.state.skipped-operands
//@ output: ["argument"]

fn fail() { throw "argument"; }

let items = ();
try {
    items?.push(fail());
} catch (err) {
    print(err);
}
