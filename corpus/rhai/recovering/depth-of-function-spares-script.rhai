//@ about: The limit for functions does not hold outside them, and the count ends with each statement.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 60, "function": 1}}
//@ output: ["1", "1", "1"]

print(((((((((((((1)))))))))))));
print(((((((((((((1)))))))))))));
print(((((((((((((1)))))))))))));
