//@ about: What the host's custom syntax, filter or strict variables refuse is an error at that token.
//@ clauses: rhai.custom.syntax rhai.hook.definition rhai.strict.module rhai.fatal.nested-syntax
//@ host: {"custom-syntax": true, "strict-variables": true, "on-def-var": {"refused": {"at-compilation": true, "answer": {"return": {"bool": false}}}, "unfinished": {"at-compilation": true, "answer": {"fail": "ErrorParsing"}}}}
//@ prints: twice 1 => Syntax error (line 1, position 7)

let texts = [
    "declare 1 = 2", "once(;)", "twice 1", "once ''", "nowhere::f(1)", "let refused",
    "let unfinished",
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
