//@ about: A catchable error of a getter is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "get", "ErrorArithmetic");
try {
    print(part.item);
} catch (err) {
    print(err);
}
