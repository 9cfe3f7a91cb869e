//@ about: A byte stays as it was if what is stored in it is no integer.
//@ clauses: rhai.core.blobs rhai.state.assignment
//@ output: ["caught", "[0707]"]

let bytes = blob(2, 7);
try { bytes[0] = "x"; } catch { print("caught"); }
print(bytes);
