//@ about: A native method that fails leaves its receiver as it was.
//@ clauses: rhai.native.call rhai.state.this
//@ host: {"natives": [{"name": "save", "params": 2, "does": [{"throw": {"int": 1}}]}]}
//@ output: ["[1]"]

let list = [1];
try { list.save(2); } catch {}
try { save(list, 2); } catch {}
print(list);
