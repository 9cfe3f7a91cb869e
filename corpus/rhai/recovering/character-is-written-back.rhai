//@ about: A method that catches its own error still changes the character that it runs on.
//@ clauses: rhai.state.this
//@ output: ["xbc"]

fn repair() { try { throw 'x'; } catch (spare) { this = spare; } }

let word = "abc";
word[0].repair();
print(word);
