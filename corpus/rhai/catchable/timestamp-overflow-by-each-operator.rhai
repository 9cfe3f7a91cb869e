//@ about: Each operator that moves a timestamp too far raises an arithmetic error.
//@ clauses: rhai.catchable.arithmetic rhai.core.clock
//@ caught: {"error": "ErrorArithmetic"}

let t = timestamp();
try { t + 1e30; } catch (e) { print(e); }
try { t += 1e30; } catch (e) { print(e); }
try { t -= 1e30; } catch (e) { print(e); }
try { t - -9223372036854775807; } catch (e) { print(e); }
try { t -= -9223372036854775807; } catch (e) { print(e); }
