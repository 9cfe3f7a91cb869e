//@ about: What Rhai has and JSON lacks is an error at its place in the text.
//@ clauses: rhai.fatal.malformed-json
//@ host: {"scope": [{"name": "runs", "value": {"int": 0}}], "calls": ["run", "run", "run", "run"]}
//@ ending: fatal
//@ error: ErrorParsing

runs += 1;
parse_json(["{a: 1}", "{} 1", "[()]", "[`${1}`]"][runs - 1]);
