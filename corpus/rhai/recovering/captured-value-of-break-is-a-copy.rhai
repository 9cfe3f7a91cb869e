//@ about: A `break` out of a `try` block gives a copy of a captured variable.
//@ clauses: rhai.try.jump rhai.core.closures
//@ output: ["[1, 2]"]

let last = 0;
print([1, 2].map(|item| {
    last = item;
    loop { try { break last; } catch {} }
}));
