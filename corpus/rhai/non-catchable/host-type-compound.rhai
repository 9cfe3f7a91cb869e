//@ about: A non-catchable error of a compound operator of the host ends the script.
//@ clauses: rhai.type.operators rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "add-assign", "ErrorSystem");
try {
    part += 2;
} catch (err) {
    print(err);
}
print("not reached");
