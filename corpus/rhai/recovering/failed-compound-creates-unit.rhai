//@ about: A compound assignment to a missing property leaves it behind as unit.
//@ clauses: rhai.state.assignment rhai.state.missing-property
//@ output: ["#{\"apples\": ()}"]

let counts = #{};
try { counts.apples += 1; } catch {}
print(counts);
