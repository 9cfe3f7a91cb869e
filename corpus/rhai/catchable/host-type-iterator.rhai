//@ about: A catchable error of an iterator of the host is caught as it is.
//@ clauses: rhai.type.iterator
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "iterate", "ErrorArithmetic");
try {
    for n in part { print(n); }
} catch (err) {
    print(err);
}
