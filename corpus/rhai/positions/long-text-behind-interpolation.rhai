//@ about: A piece of text that is too long is rejected at the brace before it.
//@ clauses: rhai.position.long-text
//@ host: {"limits":{"string-size":8}}
//@ ending: rejected

let n = 1;
print(`${n}bbbbbbbbbbbb`);
