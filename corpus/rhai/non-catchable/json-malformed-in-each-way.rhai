//@ about: What Rhai has and JSON lacks is an error at its place in the text.
//@ clauses: rhai.fatal.malformed-json
//@ host: {"calls": [{"function": {"name": "unquoted"}}, {"function": {"name": "trailing"}}, {"function": {"name": "unit"}}, {"function": {"name": "interpolated"}}]}
//@ ending: fatal
//@ error: ErrorParsing

fn unquoted() { parse_json("{a: 1}"); }
fn trailing() { parse_json("{} 1"); }
fn unit() { parse_json("[()]"); }
fn interpolated() { parse_json("[`${1}`]"); }
