//@ about: The first argument of `call` must be a function pointer.
//@ clauses: rhai.catchable.type rhai.position.operand rhai.position.pointer-argument
//@ caught: {"error": "ErrorMismatchDataType", "requested": "Fn", "actual": "string", "line": 7, "position": 10}

let action = "abs";
try {
    call(action, 1);
} catch (err) {
    print(err);
}
