//@ about: A non-catchable error of `==` on the elements of two arrays ends the script.
//@ clauses: rhai.type.operators rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "equals", "ErrorSystem");
try {
    print([part] == [part]);
} catch (err) {
    print(err);
}
print("not reached");
