//@ about: `splice` of a BLOB inserts at its start position, also if it removes nothing.
//@ clauses: rhai.core.blobs
//@ output: ["[070007]"]

let bytes = blob(2, 7);
bytes.splice(1, 0, blob(1));
print(bytes);
