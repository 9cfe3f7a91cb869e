//@ about: No operator grows a BLOB beyond the limit on arrays.
//@ clauses: rhai.fatal.data-size rhai.core.blobs
//@ host: {"limits": {"array-size": 10}, "calls": [{"function": {"name": "add_blob"}}, {"function": {"name": "add_char"}}, {"function": {"name": "append_blob"}}, {"function": {"name": "append_char"}}, {"function": {"name": "append_string"}}]}
//@ ending: fatal
//@ error: ErrorDataTooLarge

fn add_blob() { try { blob(6) + blob(6); } catch { print("caught"); } }
fn add_char() { try { blob(10) + 'a'; } catch { print("caught"); } }
fn append_blob() { let b = blob(6); try { b += blob(6); } catch { print("caught"); } }
fn append_char() { let b = blob(10); try { b += 'a'; } catch { print("caught"); } }
fn append_string() { let b = blob(10); try { b += "a"; } catch { print("caught"); } }
