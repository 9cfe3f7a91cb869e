//@ about: flow/rhai.travel.comparer/lost-error, from program 11 of seed 4.
//@ clauses: rhai.travel.comparer
//@ profile: rhai
//@ ending: uncaught
//@ output: []
//@ error: ErrorInFunctionCall
//@ at: 9:8

[0, 0].sort(|| {});
