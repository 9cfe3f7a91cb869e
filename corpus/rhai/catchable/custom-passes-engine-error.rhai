//@ about: An engine error passes through custom syntax without a layer, and keeps its position.
//@ clauses: rhai.custom.passage
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorArithmetic", "line": 7, "position": 20}

let zero = 0;
try { print(once(1 / zero)); } catch (err) { print(err); }
