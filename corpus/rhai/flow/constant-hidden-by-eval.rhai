//@ about: A variable that an `eval` declares hides a constant, also where it is thrown.
//@ clauses: rhai.optimizer.same-result rhai.travel.eval
//@ ending: uncaught
//@ error: ErrorRuntime

const code = 0;
eval("let code = 1");
throw code;
