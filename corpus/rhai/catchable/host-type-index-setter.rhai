//@ about: A catchable error of an indexer that writes is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "index-set", "ErrorArithmetic");
try {
    part[0] = 2;
} catch (err) {
    print(err);
}
