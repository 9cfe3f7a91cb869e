//@ about: A token that is malformed, or that Rhai does not have, is an error at its own place.
//@ clauses: rhai.error.syntax-message rhai.fatal.nested-syntax
//@ prints: 1 === 1 => Syntax error (line 1, position 3)

let texts = [
    "1 + ¬", "#\"open", "\"open", "\"\\x4", "\"\\xZZ\"", "\"\\UFFFFFFFF\"", "\"\\q\"", "1.0e+",
    "''", "'ab'", "_1", "1 === 1", "1 !== 1", "a -> b", "a <- b", "a := 1", "a :; b", "a::<b>",
    "(* a *)", "# {}", "{ a '' }", "#x", "##x", "##",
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
