//@ about: No catch block runs for a stack overflow in `eval`.
//@ clauses: rhai.fatal.through-eval rhai.fatal.call-depth rhai.fatal.report
//@ host: {"limits": {"call-depth": 16}}
//@ ending: fatal
//@ error: ErrorStackOverflow
//@ output: []

fn descend(depth) { descend(depth + 1) }

try {
    eval("descend(0);");
} catch {
    print("caught");
}
print("after");
