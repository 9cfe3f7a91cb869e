//@ about: A non-catchable error of the indexer that reads ends a compound assignment.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "index-get", "ErrorSystem");
part[0] += 2;
print("not reached");
