//@ about: A BLOB is caught as itself.
//@ clauses: rhai.core.blobs rhai.catchable.throw
//@ output: ["[61622c]"]

let bytes = "ab".to_blob();
bytes += 300;
try {
    throw bytes;
} catch (err) {
    print(err);
}
