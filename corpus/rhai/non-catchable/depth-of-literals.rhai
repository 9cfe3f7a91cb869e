//@ about: Arrays, maps and arguments count towards the depth.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 8, "function": 0}}
//@ ending: rejected

print([#{ a: abs([#{ a: abs([#{ a: abs([#{ a: abs(1) }]) }]) }]) }]);
