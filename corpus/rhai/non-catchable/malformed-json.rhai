//@ about: `parse_json` of a malformed text is a syntax error, which no catch block takes.
//@ clauses: rhai.fatal.syntax rhai.fatal.malformed-json
//@ ending: fatal
//@ error: ErrorParsing
//@ output: []

try {
    print(parse_json("{\"a\": }"));
} catch (err) {
    print(err);
}
