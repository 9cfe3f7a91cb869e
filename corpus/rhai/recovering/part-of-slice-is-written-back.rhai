//@ about: An assignment to a part of a slice stays when an error follows it.
//@ clauses: rhai.core.indexing rhai.state.kept
//@ output: ["xbc"]

let word = "abc";
try { word[0..2][0] = 'x'; throw; } catch { print(word); }
