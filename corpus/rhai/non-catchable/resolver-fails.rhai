//@ about: A non-catchable error of the variable resolver cannot be caught.
//@ clauses: rhai.hook.variable
//@ host: {"on-var": {"secret": {"fail": "ErrorTerminated"}}}
//@ output: []
//@ ending: fatal
//@ error: ErrorTerminated

try { print(secret); } catch { print("caught"); }
