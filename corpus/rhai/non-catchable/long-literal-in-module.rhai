//@ about: A raw string or a piece between backticks that is over the limit is a syntax error of its module.
//@ clauses: rhai.syntax.early-errors rhai.position.long-text rhai.fatal.nested-syntax
//@ host: {"limits": {"string-size": 10}, "modules": {"raw": "#\"0123456789abc\"#", "piece": "`0123456789a${1}`"}, "calls": [{"function": {"name": "raw"}}, {"function": {"name": "piece"}}]}
//@ error: ErrorInModule

fn raw() { import "raw"; }
fn piece() { import "piece"; }
