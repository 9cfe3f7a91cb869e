//@ about: A closure can name the host's constant.
//@ clauses: rhai.native.constant
//@ host: {"constants": {"MAX": {"int": 1}}}
//@ output: ["1"]

try { print(call(|| MAX)); } catch { print("caught"); }
