//@ about: A compound operator that fails with `ErrorFunctionNotFound` does not give way to the plain one.
//@ clauses: rhai.type.operators
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorFunctionNotFound", "function": "host"}

let part = gadget(1, "add-assign", "ErrorFunctionNotFound");
try {
    part += 2;
} catch (err) {
    print(err);
}
print(part.item);
