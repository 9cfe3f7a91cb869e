//@ about: A function that ends with a `try` returns the variable at the end of its block, or `()`.
//@ clauses: rhai.try.value rhai.optimizer.same-result
//@ output: ["5"]

fn checked(amount) {
    try {
        if amount < 0 { throw "negative"; }
        amount
    } catch {
        return 0;
    }
}

print(checked(5));
