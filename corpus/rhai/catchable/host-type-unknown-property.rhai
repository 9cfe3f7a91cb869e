//@ about: If the indexer is missing too, the error is that of the property.
//@ clauses: rhai.type.fall-back
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorDotExpr"}

let part = gadget(1, "index-get", "ErrorIndexingType");
try {
    print(part.key);
} catch (err) {
    print(err);
}
