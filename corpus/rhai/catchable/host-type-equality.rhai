//@ about: A catchable error of `==` on the elements of two arrays is caught as it is.
//@ clauses: rhai.type.operators
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "equals", "ErrorArithmetic");
try {
    print([part] == [part]);
} catch (err) {
    print(err);
}
