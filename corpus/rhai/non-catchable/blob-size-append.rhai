//@ about: The bytes of a BLOB count towards the limit on arrays.
//@ clauses: rhai.core.blobs rhai.fatal.data-size
//@ host: {"limits":{"array-size":8}}
//@ ending: fatal
//@ error: ErrorDataTooLarge

let bytes = blob(8);
try {
    bytes += 1;
} catch (err) {
    print(err);
}
