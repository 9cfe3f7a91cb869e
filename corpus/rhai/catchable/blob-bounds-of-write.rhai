//@ about: A write before the start of a BLOB fails, and changes nothing.
//@ clauses: rhai.core.blobs rhai.catchable.bounds
//@ caught: {"error": "ErrorArrayBounds", "index": -3}

let bytes = blob(2, 7);
try {
    bytes[-3] = 1;
} catch (err) {
    print(err);
}
print(bytes);
