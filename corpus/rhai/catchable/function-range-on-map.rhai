//@ about: A method is not found if only its arguments, without the receiver, fit a standard function.
//@ clauses: rhai.catchable.function rhai.host.no-panic
//@ error: ErrorFunctionNotFound
//@ at: 7:3

let m = #{};
m.range(1, 2);
