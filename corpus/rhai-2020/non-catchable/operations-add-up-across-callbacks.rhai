//@ about: The operations of callbacks count towards the limit of the script.
//@ clauses: rhai-2020.fatal.limits
//@ host: {"limits": {"operations": 2000}}
//@ ending: fatal
//@ error: ErrorTooManyOperations

try {
    for round in range(0, 20) { map([0], |item| { for step in range(0, 150) { abs(step); } }); }
} catch {
    print("caught");
}
