//@ about: If the indexer is missing too, the error is that of the setter.
//@ clauses: rhai.type.fall-back
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorDotExpr"}

let part = gadget(1, "index-set", "ErrorIndexingType");
try {
    part.copy = 2;
} catch (err) {
    print(err);
}
