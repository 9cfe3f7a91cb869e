//@ about: An indexer that fails to take a changed part back raises its error.
//@ clauses: rhai.type.write-back
//@ host: {"host-type": true}
//@ output: ["ErrorArithmetic", "ErrorArithmetic"]

let part = gadget([1], "index-set", "ErrorArithmetic");
try { part[0].push(2); } catch (e) { print(e.error); }
try { part[0][0] = 2; } catch (e) { print(e.error); }
