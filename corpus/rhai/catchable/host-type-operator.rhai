//@ about: A catchable error of an operator of the host is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "add", "ErrorArithmetic");
try {
    print(part + 2);
} catch (err) {
    print(err);
}
