//@ about: Parentheses around the first steps of a chain change nothing, and invent no error.
//@ clauses: rhai.core.indexing
//@ output: ["1", "2"]

let list = [#{ p: -1 }];
let map = #{ inner: #{ p: 2 } };
print((list[0].p).abs());
print((map.inner).p);
