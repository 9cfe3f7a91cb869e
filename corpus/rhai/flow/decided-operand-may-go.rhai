//@ about: An unused expression may go if a constant decides all that is not inert in it.
//@ clauses: rhai.optimizer.eliminated
//@ prints: after

let ready = false;
try { nope || !(true || ready); print("passed"); } catch { print("caught"); }
print("after");
