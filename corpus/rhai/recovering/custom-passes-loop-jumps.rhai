//@ about: `break` and `continue` pass through custom syntax and `try`, with their values.
//@ clauses: rhai.custom.passage rhai.try.jump
//@ host: {"custom-syntax": true}
//@ output: ["0", "1", "7"]

print(for i in 0..3 {
    try {
        twice { print(i); if i == 0 { continue; } attempt { break 7; } }
    } catch {
        print("caught");
    }
});
