//@ about: The error of a native getter points at the property.
//@ clauses: rhai.native.error rhai.position.property
//@ host: {"natives": [{"name": "get$size", "params": 1, "does": [{"fail": "ErrorArithmetic"}]}]}
//@ output: ["[\"ErrorArithmetic\", 12]"]

let file = 1;
try { file.size; } catch (err) { print([err.error, err.position]); }
