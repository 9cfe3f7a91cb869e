//@ about: Custom syntax whose expression fails pushes no variable.
//@ clauses: rhai.custom.scope
//@ host: {"custom-syntax": true}
//@ output: ["false", "1"]

let code = 1;
fn fail() { throw 0; }
try { declare code = fail(); } catch {}
print(is_def_var("err"));
print(code);
