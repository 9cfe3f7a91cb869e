//@ about: A `break` takes its value out of a `try` block in which another loop has run.
//@ clauses: rhai.try.jump
//@ output: ["7"]

print(loop {
    try {
        for letter in "ab" { letter.to_upper(); }
        break 7;
    } catch {}
});
