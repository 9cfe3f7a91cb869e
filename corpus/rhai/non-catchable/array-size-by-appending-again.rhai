//@ about: Appending one array to another again and again ends at the limit on size.
//@ clauses: rhai.fatal.data-size
//@ host: {"limits": {"array-size": 30}}
//@ ending: fatal
//@ error: ErrorDataTooLarge

let items = [];
try {
    for round in 0..100 { items += [1, 2]; }
} catch {
    print("caught");
}
