//@ about: An error that a function of a submodule catches has the source name of that submodule.
//@ clauses: rhai.error.source
//@ host: {"modules": {"outer": "import \"inner\" as inner;", "inner": "fn report() { try { print(nope); } catch (err) { print(err.source); } }"}}
//@ output: ["inner"]

import "outer" as outer;
outer::inner::report();
