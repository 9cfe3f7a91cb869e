//@ about: A `try` whose block has no effect may keep its value, or give `()`.
//@ clauses: rhai.try.value rhai.optimizer.same-result
//@ traced: rhai.try.value
//@ value: 1

try { 1 } catch { 2 }
