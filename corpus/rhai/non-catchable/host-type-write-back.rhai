//@ about: A non-catchable error of a setter that writes a copy back ends the script.
//@ clauses: rhai.type.write-back rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget([1], "set", "ErrorSystem");
try {
    part.item.push(2);
} catch (err) {
    print(err);
}
print("not reached");
