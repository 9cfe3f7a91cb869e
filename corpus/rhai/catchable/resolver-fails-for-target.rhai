//@ about: The variable resolver's error is raised for the root of a chain and the target of an assignment.
//@ clauses: rhai.hook.variable
//@ host: {"on-var": {"secret": {"fail": "ErrorForbiddenVariable"}}}
//@ caught: {"error": "ErrorForbiddenVariable"}

try { secret.a; } catch (e) { print(e); }
try { secret = 1; } catch (e) { print(e); }
