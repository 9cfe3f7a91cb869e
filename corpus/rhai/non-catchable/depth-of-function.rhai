//@ about: A function has a limit of its own, even if nothing calls it.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 200, "function": 10}}
//@ ending: rejected

fn unused() { ((((((((((((1)))))))))))) }
print("start");
