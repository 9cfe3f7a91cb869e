//@ about: An indexer names the index that it does not have.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorIndexNotFound", "index": 7}

let part = gadget(1);
try {
    print(part[7]);
} catch (err) {
    print(err);
}
