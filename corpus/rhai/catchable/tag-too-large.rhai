//@ about: A tag must fit in 32 bits, and the old one stays if it does not.
//@ clauses: rhai.core.tags
//@ caught: {"error": "ErrorArithmetic"}

let count = 1;
count.tag = 5;
try {
    count.tag = 1 << 40;
} catch (err) {
    print(err);
}
print(count.tag);
