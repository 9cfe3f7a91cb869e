//@ about: An index outside a BLOB fails as that of an array does.
//@ clauses: rhai.core.blobs rhai.catchable.bounds
//@ caught: {"error": "ErrorArrayBounds", "index": 2, "length": 2}

let bytes = blob(2, 7);
try {
    print(bytes[2]);
} catch (err) {
    print(err);
}
