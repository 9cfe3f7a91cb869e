//@ about: A script near the limit on depth may be rejected, but then none of it runs.
//@ clauses: rhai.depth.counting
//@ host: {"expression-depth": {"script": 12, "function": 0}}
//@ output: ["start", "1"]

print("start");
print((((((1))))));
