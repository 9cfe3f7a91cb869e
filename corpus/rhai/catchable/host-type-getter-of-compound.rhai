//@ about: A compound assignment passes on the error of its getter.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "get", "ErrorArithmetic");
try {
    part.item += 2;
} catch (err) {
    print(err);
}
print(part[0]);
