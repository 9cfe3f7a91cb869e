//@ about: A value that does not fit a character of a slice is refused, and the string stays.
//@ clauses: rhai.catchable.type rhai.state.assignment
//@ output: ["char", "ab"]

let names = #{ first: "ab" };
try { names.first[0..1][0] = 1; } catch (err) { print(err.requested); }
print(names.first);
