//@ about: `dedup` removes no element on which its callback fails.
//@ clauses: rhai.state.callback rhai.travel.comparer
//@ output: ["[1, 2, 3]"]

let ids = [1, 2, 3];
try { ids.dedup(|a, b| throw "cannot compare"); } catch {}
print(ids);
