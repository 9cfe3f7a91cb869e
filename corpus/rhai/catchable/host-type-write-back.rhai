//@ about: A catchable error of a setter that writes a copy back is caught as it is.
//@ clauses: rhai.type.write-back
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget([1], "set", "ErrorArithmetic");
try {
    part.item.push(2);
} catch (err) {
    print(err);
}
