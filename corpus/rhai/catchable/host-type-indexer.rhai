//@ about: A catchable error of an indexer that reads is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "index-get", "ErrorArithmetic");
try {
    print(part[0]);
} catch (err) {
    print(err);
}
