//@ about: A member of the host's type can fail in the middle of a chain or of an assignment.
//@ clauses: rhai.type.failure rhai.type.write-back rhai.type.fall-back
//@ host: {"host-type": true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let unwritable = gadget([1], "index-set", "ErrorArithmetic");
let unreadable = gadget([1], "get", "ErrorArithmetic");
let sound = gadget(1);
try { unwritable[0][0] = 2; } catch (e) { print(e); }
try { unwritable.key[0] = 2; } catch (e) { print(e); }
try { unreadable.item[0]; } catch (e) { print(e); }
try { sound[0] /= 0; } catch (e) { print(e); }
try { [gadget(1, "equals", "ErrorArithmetic")].index_of(sound); } catch (e) { print(e); }
