//@ about: A first argument that is a module's variable is evaluated before the others.
//@ clauses: rhai.state.order rhai.state.module-argument
//@ caught: {"error": "ErrorModuleNotFound"}

try { max(absent::limit, nope); } catch (err) { print(err); }
