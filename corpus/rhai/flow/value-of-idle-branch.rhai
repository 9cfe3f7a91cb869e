//@ about: A `try` that ends with an idle `if` gives `()` or the condition, which has run once.
//@ clauses: rhai.try.value
//@ output: ["tested"]

fn is_ready() { print("tested"); true }

try { if is_ready() {} } catch { 2 }
