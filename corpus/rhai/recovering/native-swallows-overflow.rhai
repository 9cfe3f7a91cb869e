//@ about: The calls of a stack overflow that a native function has swallowed no longer count.
//@ clauses: rhai.native.callback rhai.fatal.call-depth
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "swallow", "args": []}}]}]}
//@ output: ["bottom"]

fn again() { again() }
fn down(n) { if n > 0 { down(n - 1) } else { "bottom" } }
run(|| again());
print(down(40));
