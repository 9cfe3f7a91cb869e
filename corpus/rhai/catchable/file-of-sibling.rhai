//@ about: An error in a file that a module imports beside itself has both layers.
//@ clauses: rhai.hook.files rhai.travel.import
//@ host: {"file-resolver": "siblings", "modules": {"lib/a": "import \"b\" as b; b::f();", "lib/b": "1 / 0;"}}
//@ ending: finished

try { import "lib/a" as a; a::f(); } catch (err) { print(err["module"]); print(err.message); }
