//@ about: A function of a static module throws alike for a constant and for a captured `this`.
//@ clauses: rhai.native.module rhai.native.throw
//@ host: {"natives": [{"name": "app::fail", "params": 1, "does": [{"throw": {"int": 1}}]}]}
//@ output: ["1", "1"]

fn pass_this() { app::fail(this); }

const K = 1;
let captured = 2;
let keeper = || captured;
try { app::fail(K); } catch (e) { print(e); }
try { captured.call(pass_this); } catch (e) { print(e); }
