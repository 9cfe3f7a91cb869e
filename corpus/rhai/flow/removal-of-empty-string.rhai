//@ about: Removing the empty string from a caught message leaves the message.
//@ clauses: rhai.core.operators
//@ output: ["missing"]

let prefix = "";
try { throw "missing"; } catch (err) { print(err - prefix); }
