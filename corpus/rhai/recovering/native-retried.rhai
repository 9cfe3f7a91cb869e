//@ about: A native function that has failed can be called again.
//@ clauses: rhai.native.call rhai.state.kept
//@ host: {"natives": [{"name": "load", "params": 0, "does": [{"throw": {"int": 1}}, {"fail": "ErrorArithmetic"}, {"return": {"int": 5}}]}]}
//@ output: ["5", "3"]

let tries = 0;
loop {
    tries += 1;
    try { print(load()); break; } catch {}
}
print(tries);
