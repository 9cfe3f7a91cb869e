//@ about: `index_of` searches for a string that names no function, and raises no error.
//@ clauses: rhai.core.index-of-name
//@ output: ["1", "-1"]

print(["p", "q"].index_of("q"));
print(["p", "q"].index_of("no name"));
