//@ about: A built-in function that is called as a method through a pointer gets its receiver first.
//@ clauses: rhai.core.closures
//@ output: ["[1, 2]"]

let list = [1];
try { list.call(Fn("push").curry(2)); } catch { print("caught"); }
print(list);
