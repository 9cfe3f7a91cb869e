//@ about: Blocks count towards the depth, also those of `try` and `catch`.
//@ clauses: rhai.depth.limit
//@ host: {"expression-depth": {"script": 6, "function": 0}}
//@ ending: rejected

try { try { try { try { try {} catch { try {} catch { try {} catch { try {} catch { print(1); } } } } } catch {} } catch {} } catch {} } catch {}
