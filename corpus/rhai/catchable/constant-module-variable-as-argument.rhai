//@ about: A module's variable stays a constant as the first argument of a built-in function.
//@ clauses: rhai.catchable.constant
//@ host: {"modules": {"lib": "export const LIST = [1];"}}
//@ caught: {"error": "ErrorNonPureMethodCallOnConstant", "function": "push"}

import "lib" as lib;
try { push(lib::LIST, 2); } catch (err) { print(err); }
