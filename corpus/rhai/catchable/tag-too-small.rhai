//@ about: `set_tag` refuses a tag below the least of 32 bits.
//@ clauses: rhai.core.tags
//@ caught: {"error": "ErrorArithmetic"}

let count = 1;
try {
    count.set_tag(-2147483649);
} catch (err) {
    print(err);
}
