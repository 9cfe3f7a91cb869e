//@ about: A catchable error of a method of the host is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "method", "ErrorArithmetic");
try {
    part.swap(2);
} catch (err) {
    print(err);
}
