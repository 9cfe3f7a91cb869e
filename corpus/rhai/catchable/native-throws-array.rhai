//@ about: A container that a native function throws is caught as it is.
//@ clauses: rhai.native.throw
//@ host: {"natives": [{"name": "fail", "params": 0, "does": [{"throw": {"array": [{"int": 1}]}}, {"throw": {"map": {"p": {"int": 2}}}}]}]}
//@ output: ["array", "map"]

try { fail(); } catch (e) { print(type_of(e)); }
try { fail(); } catch (e) { print(type_of(e)); }
