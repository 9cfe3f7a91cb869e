//@ about: A non-catchable error of an indexer that reads ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "index-get", "ErrorSystem");
try {
    print(part[0]);
} catch (err) {
    print(err);
}
print("not reached");
