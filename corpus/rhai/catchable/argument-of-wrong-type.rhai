//@ about: A BLOB's index, and the arguments of `is_def_fn` and of a pointer to a built-in, have their types.
//@ clauses: rhai.catchable.type
//@ caught: {"error": "ErrorMismatchDataType", "actual": "string"}

let text = "x";
let number = 1;
let b = blob(1);
try { b[text]; } catch (e) { print(e); }
try { is_def_fn(number + 1, 1); } catch (e) { print(e); }
try { is_def_fn("f", text); } catch (e) { print(e); }
try { call(Fn("abs"), text); } catch (e) { print(e); }
