//@ about: A setter that fails with `ErrorDotExpr` gives way to the indexer.
//@ clauses: rhai.type.fall-back
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorIndexNotFound", "index": "item"}

let part = gadget(1, "set", "ErrorDotExpr");
try {
    part.item = 2;
} catch (err) {
    print(err);
}
