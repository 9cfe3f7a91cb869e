//@ about: A string that also names a function is found, if that function takes no element.
//@ clauses: rhai.core.index-of-name
//@ output: ["1", "0"]

print(["a", "name"].index_of("name"));
print(["tag"].index_of("tag"));
