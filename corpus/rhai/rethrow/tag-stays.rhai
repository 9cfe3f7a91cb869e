//@ about: A thrown value keeps its tag through a call and a rethrow.
//@ clauses: rhai.core.tags rhai.rethrow.original
//@ output: ["[2, 5]"]

fn fail() {
    let code = 1;
    code.tag = 5;
    throw code;
}

try {
    try { fail(); } catch { throw; }
} catch (err) {
    print([err + 1, err.tag]);
}
