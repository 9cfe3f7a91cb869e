//@ about: An error in the second evaluation of a block is passed on too.
//@ clauses: rhai.custom.passage
//@ host: {"custom-syntax": true}
//@ output: ["2"]

let round = 0;
try { twice { round += 1; if round == 2 { throw round; } } } catch (err) { print(err); }
