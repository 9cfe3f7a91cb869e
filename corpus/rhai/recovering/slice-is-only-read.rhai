//@ about: A method that only reads a slice leaves the string as it was when its result is thrown.
//@ clauses: rhai.state.this
//@ output: ["ab"]

let word = "ab";
try { throw word[2..0].len(); } catch { print(word); }
