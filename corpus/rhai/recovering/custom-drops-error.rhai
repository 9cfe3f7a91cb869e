//@ about: Behind an error that custom syntax has dropped, changes stay and inner variables are gone.
//@ clauses: rhai.custom.passage rhai.custom.scope rhai.state.unwound
//@ host: {"custom-syntax": true}
//@ output: ["[1, false, 2]", "1"]

let count = 1;
let name = 1;
print([1, attempt { count += 1; let name = 9; for i in [name] { [i, { throw i; }]; } }, count]);
print(name);
