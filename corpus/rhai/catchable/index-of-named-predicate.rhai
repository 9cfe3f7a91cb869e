//@ about: Where `index_of` takes a string for the name of a predicate, its error travels on.
//@ clauses: rhai.core.index-of-name rhai.travel.callback
//@ output: ["-1", "-1"]

fn fail(x) { throw x; }

try { print([1, 2].index_of("fail")); } catch (e) { print(e); }
try { print([1, 2].index_of("fail", 1)); } catch (e) { print(e); }
