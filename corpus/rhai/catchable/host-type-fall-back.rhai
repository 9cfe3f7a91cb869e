//@ about: A catchable error of an indexer that stands in for a getter is caught as it is.
//@ clauses: rhai.type.fall-back rhai.type.fall-back-position
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "index-get", "ErrorArithmetic");
try {
    print(part.key);
} catch (err) {
    print(err);
}
