//@ about: A `return` without a value in a catch block outside any function ends the script.
//@ clauses: rhai.try.jump
//@ ending: finished
//@ output: ["caught"]

try { throw "missing"; } catch { print("caught"); return; }
print("went on");
