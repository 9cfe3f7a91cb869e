//@ about: What the variable resolver gives is a constant.
//@ clauses: rhai.hook.variable rhai.catchable.constant
//@ host: {"on-var": {"secret": {"return": {"array": [{"int": 1}]}}}}
//@ output: ["ErrorAssignmentToConstant", "ErrorNonPureMethodCallOnConstant"]

try { secret = 2; } catch (err) { print(err.error); }
try { secret.push(2); } catch (err) { print(err.error); }
