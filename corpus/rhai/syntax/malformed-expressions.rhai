//@ about: Each kind of expression is rejected at the token where it stops making sense.
//@ clauses: rhai.error.syntax-message rhai.fatal.nested-syntax
//@ prints: f(1 2) => Syntax error (line 1, position 5)

let texts = [
    "f(", "f(1", "f(1 ''", "f(1 2)", "#{}[1.5]", "#{}['c']", "#{}[()]", "#{}[true]", "[1]['c']",
    "[1][()]", "[1][true]", "a[;]", "a[0][;]", "a[0 ''", "a[0", "[", "[1", "[;]", "[1 ''", "[1 2]",
    "#{", "#{ `${a}`: 1 }", "#{ var: 1 }", "#{ ''", "#{ 1: 1 }", "#{ a: 1, 1: 1 }", "#{ a ''",
    "#{ a 1 }", "#{ a: 1 b: 2 }", "#{ a: 1 ''", "#{ a: 1 ; }", "1 + { ) }", "(;)", "(1 ''", "(1 2)",
    "1 + if", "1 + while", "1 + do", "1 + for", "1 + switch", "`${ ) }`", "a.b::1", "a::f!()",
    "a::b!", "f!", "f!(;)", "a::1", "a.var", "a.1", "a.f!()", "a.b.c() = 1", "f().a = 1",
    "a || b = 1", "-;", "+;", "!;", "a @ b", "a + b @ c", "a ?? throw (;", "a + b * ;", "1 && a",
    "1 || a", "a || 1", "a = ;", "|a, a| 1", "|''", "|var| 1", "|if| 1", "|1| 1", "|a ''",
    "|a b| 1", "a[0].f!()",
];
for text in texts {
    try {
        eval(text);
    } catch (e) {
        // The wording is not specified, so only its start and the position are shown.
        let report = e.message.split("\n")[0];
        let at = report.index_of(" (line ");
        let place = if at < 0 { "" } else { report.sub_string(at) };
        print(text + " => " + report.split(":")[0] + place);
    }
}
