//@ about: Strict variables leave a missing function, property or item of a module to the run.
//@ clauses: rhai.strict.module rhai.strict.variable
//@ host: {"strict-variables": true, "modules": {"lib": "fn one() { 1 }"}}
//@ output: ["ErrorFunctionNotFound", "ErrorDotExpr", "ErrorVariableNotFound"]

import "lib" as lib;
let n = 1;
try { nope(n); } catch (err) { print(err.error); }
try { print(n.nope); } catch (err) { print(err.error); }
try { print(lib::NOPE); } catch (err) { print(err.error); }
