//@ about: A closure goes on with the count around it.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 12, "function": 0}}
//@ ending: rejected

let f = (((((((|| (((((((1))))))))))))));
print("start");
