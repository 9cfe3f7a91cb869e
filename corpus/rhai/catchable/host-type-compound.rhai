//@ about: A catchable error of a compound operator of the host is caught as it is.
//@ clauses: rhai.type.operators
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "add-assign", "ErrorArithmetic");
try {
    part += 2;
} catch (err) {
    print(err);
}
