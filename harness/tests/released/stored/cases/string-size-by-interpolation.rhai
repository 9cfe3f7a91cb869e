//@ about: An interpolation points at the part that takes it past the limit.
//@ clauses: rhai.fatal.data-size
//@ host: {"limits": {"string-size": 40}}
//@ ending: fatal
//@ error: ErrorDataTooLarge

let text = "thirty-two characters, all told.";
try {
    print(`${text}${text}`);
} catch {
    print("caught");
}
print("after");
