//@ about: The three arguments of `is_def_fn` have their types also when none is a variable.
//@ clauses: rhai.catchable.type
//@ output: ["string", "string", "i64"]

try { print(is_def_fn(1, "helper", 1)); } catch (err) { print(err.requested); }
try { print(is_def_fn("int", 1, 1)); } catch (err) { print(err.requested); }
try { print(is_def_fn("int", "helper", "one")); } catch (err) { print(err.requested); }
