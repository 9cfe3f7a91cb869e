//@ about: An error in the body of `do`, or in the value of `break`, leaves the loop.
//@ clauses: rhai.try.never-lost rhai.catchable.arithmetic
//@ caught: {"error": "ErrorArithmetic"}

let zero = 0;
try { do { 1 / zero; } while true; } catch (e) { print(e); }
try { loop { break 1 % zero; } } catch (e) { print(e); }
