//@ about: A catchable error of `==` in `contains` is caught as it is.
//@ clauses: rhai.type.operators
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "equals", "ErrorArithmetic");
try {
    print([part].contains(part));
} catch (err) {
    print(err);
}
