//@ about: flow/rhai.try.never-lost/lost-error/declaring-arm+switch, from program 22 of seed 4.
//@ clauses: rhai.try.never-lost
//@ profile: rhai
//@ ending: uncaught
//@ output: []
//@ error: ErrorVariableNotFound
//@ at: 11:1

let a;
switch 0 { 0 => let b }
b;
