//@ about: A number in any radix takes a sign, also as the operand of `throw`.
//@ clauses: rhai.core.values rhai.syntax.throw
//@ output: ["-2", "-7", "-1"]

try { throw -0x2; } catch (err) { print(err); }
try { throw -0o7; } catch (err) { print(err); }
try { throw -0b1; } catch (err) { print(err); }
