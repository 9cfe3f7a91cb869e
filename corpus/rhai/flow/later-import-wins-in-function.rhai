//@ about: A function sees the later of two imports of one name.
//@ clauses: rhai.host.modules rhai.travel.module-function
//@ host: {"modules": {"old": "fn check() { throw \"old\"; }", "new": "fn check() { throw \"new\"; }"}}
//@ output: ["new"]

import "old" as rules;
import "new" as rules;
fn validate() { rules::check() }
try { validate(); } catch (err) { print(err); }
