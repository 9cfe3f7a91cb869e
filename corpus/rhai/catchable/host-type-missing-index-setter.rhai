//@ about: An `ErrorIndexingType` of an indexer that writes is raised like any other.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorIndexingType"}

let part = gadget(1, "index-set", "ErrorIndexingType");
try {
    part[0] = 2;
} catch (err) {
    print(err);
}
