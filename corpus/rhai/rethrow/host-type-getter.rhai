//@ about: A rethrow keeps the kind and fields of the error of a getter.
//@ clauses: rhai.rethrow.original rhai.type.failure
//@ host: {"host-type":true}
//@ ending: uncaught
//@ error: ErrorPropertyNotFound

let part = gadget(1, "get", "ErrorPropertyNotFound");
try {
    print(part.item);
} catch {
    throw;
}
