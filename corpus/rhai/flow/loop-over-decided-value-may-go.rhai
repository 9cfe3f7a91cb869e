//@ about: An empty loop may go if a constant decides what it runs over.
//@ clauses: rhai.optimizer.eliminated
//@ prints: after

try { for item in if 0 == 1 { throw "never"; } {} print("passed"); } catch { print("caught"); }
print("after");
