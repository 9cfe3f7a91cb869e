//@ about: A catchable error of `to_string`, called by name, is caught as it is.
//@ clauses: rhai.type.text
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "to-string", "ErrorArithmetic");
try {
    print(part.to_string());
} catch (err) {
    print(err);
}
