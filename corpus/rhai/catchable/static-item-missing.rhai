//@ about: A missing item of a static module is no missing module.
//@ clauses: rhai.native.module
//@ host: {"natives": [{"name": "app::load", "params": 0, "does": []}], "constants": {"app::MAX": {"int": 1}}}
//@ output: ["app::MIN", "app::save ()", "ErrorAssignmentToConstant"]

try { app::MIN; } catch (err) { print(err.variable); }
try { app::save(); } catch (err) { print(err.function); }
try { app::MAX = 2; } catch (err) { print(err.error); }
