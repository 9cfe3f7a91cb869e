//@ about: An index behind a key raises nothing if both select something.
//@ clauses: rhai.optimizer.same-result
//@ output: ["5"]

let lists = #{ first: [5] };
try { print(lists["first"][0]); } catch { print("caught"); }
