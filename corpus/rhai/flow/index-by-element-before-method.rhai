//@ about: An index that is itself an element selects the receiver of a method, and raises nothing.
//@ clauses: rhai.core.indexing
//@ output: ["6"]

let values = [5, -6];
let places = [1];
try { print(values[places[0]].abs()); } catch { print("caught"); }
