//@ about: A method cannot change the host's constant.
//@ clauses: rhai.native.constant rhai.catchable.constant
//@ host: {"constants": {"LIST": {"array": [{"int": 1}]}}}
//@ output: ["ErrorNonPureMethodCallOnConstant"]

try { LIST.push(2); } catch (err) { print(err.error); }
