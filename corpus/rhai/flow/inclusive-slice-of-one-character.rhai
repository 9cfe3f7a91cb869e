//@ about: An inclusive range that starts and ends at one character selects that character.
//@ clauses: rhai.core.indexing
//@ output: ["b"]

let text = "abc";
try {
    throw text[1..=1];
} catch (err) {
    print(err);
}
