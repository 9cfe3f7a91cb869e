//@ about: What a file has done to its importer's variables stays when it fails, and it is tried again.
//@ clauses: rhai.hook.files rhai.state.kept
//@ host: {"file-resolver": "base-path", "modules": {"bad": "let own = 1; count += own; throw count;"}}
//@ output: ["[1, 1]", "[2, 2]"]

let count = 0;
for round in 0..2 {
    try { import "bad" as bad; bad::f(); } catch (err) { print([err, count]); }
}
