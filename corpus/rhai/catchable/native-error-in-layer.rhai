//@ about: A thrown value inside a layer that the host has made is caught bare.
//@ clauses: rhai.native.error rhai.catchable.throw
//@ host: {"natives": [{"name": "fail", "params": 0, "does": [{"fail": "ErrorInFunctionCall"}, {"fail": "ErrorInModule"}]}]}
//@ output: ["host", "host"]

try { fail(); } catch (err) { print(err); }
try { fail(); } catch (err) { print(err); }
