//@ about: A rethrow keeps the error of the variable resolver.
//@ clauses: rhai.hook.variable rhai.rethrow.original
//@ host: {"on-var": {"secret": {"fail": "ErrorPropertyNotFound"}}}
//@ output: []
//@ ending: uncaught
//@ error: ErrorPropertyNotFound

try { print(secret); } catch { throw; }
