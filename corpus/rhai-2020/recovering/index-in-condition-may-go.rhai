//@ about: An index that fails may go with the loop that it is the condition of.
//@ clauses: rhai-2020.optimizer.eliminated
//@ prints: after

let nothing;
try { while nothing[0] { break; } } catch { print("caught"); }
print("after");
