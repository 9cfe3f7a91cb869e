//@ about: A `continue` out of a catch block abandons the literal around it.
//@ clauses: rhai.core.control rhai.try.jump
//@ output: ["[0, ()]"]

print([0, for round in 0..1 {
    print([1, { try { throw round; } catch { continue; } }]);
}]);
