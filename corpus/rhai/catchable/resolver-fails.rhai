//@ about: The error of the variable resolver points at the name, also in a function.
//@ clauses: rhai.hook.variable
//@ host: {"on-var": {"secret": {"fail": "ErrorForbiddenVariable"}}}
//@ output: ["[\"ErrorForbiddenVariable\", 30]"]

fn peek() { try { return 1 + secret; } catch (err) { return [err.error, err.position]; } }
print(peek());
