//@ about: A termination keeps the host's token on its way out of a function.
//@ clauses: rhai.hook.token rhai.fatal.terminated
//@ host: {"terminate-after": 2000, "termination-token": {"array": [{"int": 7}]}}
//@ output: []
//@ ending: fatal
//@ error: ErrorTerminated

fn spin() { loop { try { abs(1); } catch {} } }
try { spin(); } catch { print("caught"); }
