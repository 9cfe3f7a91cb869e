//@ about: The bare name of a function can start a chain, and its error travels.
//@ clauses: rhai.core.closures rhai.travel.function
//@ output: ["refused"]

fn refuse() { throw "refused"; }
try { refuse.call(); } catch (err) { print(err); }
