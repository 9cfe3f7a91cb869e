//@ about: `dedup` passes on an error of `==`.
//@ clauses: rhai.type.operators rhai.try.never-lost
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "equals", "ErrorArithmetic");
let parts = [part, part];
try {
    parts.dedup();
} catch (err) {
    print(err);
}
