//@ about: A variable that custom syntax has pushed counts towards the limit.
//@ clauses: rhai.custom.scope rhai.fatal.variables
//@ host: {"custom-syntax": true, "limits": {"variables": 1}}
//@ ending: fatal
//@ error: ErrorTooManyVariables

declare first = 1;
try { let second = first; print(second); } catch { print("caught"); }
