//@ about: A catchable error of a setter is caught as it is.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "set", "ErrorArithmetic");
try {
    part.item = 2;
} catch (err) {
    print(err);
}
