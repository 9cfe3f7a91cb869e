//@ about: A getter that fails with `ErrorDotExpr` gives way to the indexer.
//@ clauses: rhai.type.fall-back
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorIndexNotFound", "index": "item"}

let part = gadget(1, "get", "ErrorDotExpr");
try {
    print(part.item);
} catch (err) {
    print(err);
}
