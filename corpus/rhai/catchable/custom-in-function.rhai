//@ about: An error that leaves custom syntax in a function gains only the layer of that function.
//@ clauses: rhai.custom.passage rhai.travel.function
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorInFunctionCall", "function": "inverse"}

fn inverse() { once(1 / this) }
try { 0.inverse(); } catch (err) { print(err); }
