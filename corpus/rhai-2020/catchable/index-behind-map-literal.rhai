//@ about: Two indexes behind a map literal raise nothing if both select something.
//@ clauses: rhai.optimizer.same-result
//@ output: ["5"]

try { print(#{ list: [5] }["list"][0]); } catch { print("caught"); }
