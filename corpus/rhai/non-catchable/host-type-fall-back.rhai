//@ about: A non-catchable error of an indexer that stands in for a getter ends the script.
//@ clauses: rhai.type.fall-back rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "index-get", "ErrorSystem");
try {
    print(part.key);
} catch (err) {
    print(err);
}
print("not reached");
