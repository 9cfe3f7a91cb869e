//@ about: Each kind of statement is rejected at the token where it stops making sense.
//@ clauses: rhai.error.syntax-message rhai.fatal.nested-syntax
//@ prints: for x a {} => Syntax error (line 1, position 7)

let texts = [
    "if {} {}", "if a = 1 {}", "if a 1", "if a ''", "if a {} else if ; {}", "if a {} else 1",
    "while {} {}", "while 1 {}", "while a = 1 {}", "do {} 1", "do {} while {}", "do {} while ;",
    "do {} until 1", "do {} while a = 1", "for (1, i) in a {}", "for (x i) in a {}",
    "for (x, 1) in a {}", "for (x, x) in a {}", "for (x, i in a {}", "for x ''", "for x a {}",
    "for x in {} {}", "for x in ; {}", "for x in a 1", "switch a ''", "switch a 1", "switch a {",
    "switch a { _ if b => 1 }", "switch a { _ => 1, 2 => 2 }", "switch a { ; => 1 }",
    "switch a { | => 1 }", "switch a { 1 if {} => 1 }", "switch a { 1 if ; => 1 }",
    "switch a { 1 if 2 => 1 }", "switch a { 1 if b = 1 => 1 }", "switch a { 1 ''",
    "switch a { 1 2 }", "switch a { 1 => ) }", "switch a { b => 1 }",
    "switch a { 0..2 => 1, 5 => 2 }", "switch a { 1 => 1", "switch a { 1 => 1 ''",
    "switch a { 1 => 1 2 => 2 }", "let var = 1", "let ''", "import ;", "import \"m\" as 1",
    "export let 1", "export const 1", "export 1", "export a as 1", "{ export a; }", "{ 1 2 }",
    "loop { break 1 +; }", "private 1", "fn int f() {}", "fn \"int\" f() {}", "fn var() {}",
    "fn 1() {}", "fn f(a, a) {}", "fn f(''", "fn f(var) {}", "fn f(if) {}", "fn f(1) {}",
    "fn f(a ''", "fn f(a b) {}", "fn f() 1", "fn f() {}",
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
