//@ about: A race through a closure of a module may be found before that closure starts.
//@ clauses: rhai.catchable.early-race
//@ host: {"modules":{"lib":"fn race() { let a = 0; let peek = || a + 1; a.call(|| call(peek)); }"}}
//@ output: ["ErrorInFunctionCall"]

import "lib" as lib;
try {
    lib::race();
} catch (err) {
    print(err.error);
}
