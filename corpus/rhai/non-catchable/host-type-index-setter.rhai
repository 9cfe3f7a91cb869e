//@ about: A non-catchable error of an indexer that writes ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "index-set", "ErrorSystem");
try {
    part[0] = 2;
} catch (err) {
    print(err);
}
print("not reached");
