//@ about: A stack overflow in a file that is being imported cannot be caught.
//@ clauses: rhai.hook.files rhai.fatal.through-import
//@ host: {"file-resolver": "base-path", "modules": {"deep": "fn again() { again() } again();"}}
//@ output: []
//@ ending: fatal

try { import "deep" as deep; deep::again(); } catch { print("caught"); }
