//@ about: An unknown function leaves a function of a module and is caught inside that layer.
//@ clauses: rhai.travel.module-function rhai.catchable.function rhai.error.call-chain rhai.error.call-source
//@ host: {"modules": {"lib": "fn save() { store(1, true); }"}}
//@ caught: {"error": "ErrorInFunctionCall", "function": "save", "source": "lib", "line": 10, "position": 10}
//@ prints: Function not found: store (i64, bool)

import "lib" as lib;

try {
    lib::save();
    print("not reached");
} catch (err) {
    print(err);
}
