//@ about: The variable resolver is asked before a variable of the script.
//@ clauses: rhai.hook.variable
//@ host: {"on-var": {"secret": {"throw": {"int": 4}}}}
//@ output: ["4"]

let secret = 1;
try { print(secret); } catch (err) { print(err); }
