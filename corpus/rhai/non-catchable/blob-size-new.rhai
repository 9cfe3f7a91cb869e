//@ about: The bytes of a BLOB count towards the limit on arrays.
//@ clauses: rhai.core.blobs rhai.fatal.data-size
//@ host: {"limits":{"array-size":8}}
//@ ending: fatal
//@ error: ErrorDataTooLarge

try {
    blob(9);
} catch (err) {
    print(err);
}
