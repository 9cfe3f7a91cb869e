//@ about: A callback that is given as a string must be the name of a function.
//@ clauses: rhai.catchable.function rhai.core.callbacks
//@ caught: {"error": "ErrorFunctionNotFound", "function": "no name"}

let a = [1, 2];
try { a.map("no name"); } catch (e) { print(e); }
try { a.filter("no name"); } catch (e) { print(e); }
try { a.some("no name"); } catch (e) { print(e); }
try { a.all("no name"); } catch (e) { print(e); }
try { a.dedup("no name"); } catch (e) { print(e); }
try { a.reduce("no name"); } catch (e) { print(e); }
try { a.reduce("no name", 0); } catch (e) { print(e); }
try { a.reduce_rev("no name"); } catch (e) { print(e); }
try { a.reduce_rev("no name", 0); } catch (e) { print(e); }
try { a.sort("no name"); } catch (e) { print(e); }
try { a.drain("no name"); } catch (e) { print(e); }
try { a.retain("no name"); } catch (e) { print(e); }
