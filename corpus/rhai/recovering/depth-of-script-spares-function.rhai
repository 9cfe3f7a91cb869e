//@ about: The limit for the script does not hold inside a function.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 12, "function": 60}}
//@ output: ["1"]

fn deep() { ((((((((((((((1)))))))))))))) }
print(deep());
