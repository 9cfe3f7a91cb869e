//@ about: An error that blames a form of custom syntax points at its first symbol.
//@ clauses: rhai.custom.passage rhai.position.operand
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorMismatchDataType", "line": 6, "position": 10}

try { if once(1) { print("then"); } } catch (err) { print(err); }
