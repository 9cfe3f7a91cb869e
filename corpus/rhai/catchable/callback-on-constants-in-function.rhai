//@ about: A callback fails also when all the arguments of its built-in function are constants.
//@ clauses: rhai.optimizer.same-result rhai.travel.callback
//@ output: ["refused"]

fn check() { map([0], |item| throw "refused") }
try { check(); } catch (err) { print(err); }
