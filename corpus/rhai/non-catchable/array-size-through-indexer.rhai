//@ about: A compound assignment through the host's indexer is held to the limit on arrays.
//@ clauses: rhai.fatal.data-size rhai.type.write-back
//@ host: {"host-type": true, "limits": {"array-size": 4}}
//@ ending: fatal
//@ error: ErrorDataTooLarge

let g = gadget([1, 2, 3]);
try { g[0] += [4, 5, 6]; } catch { print("caught"); }
