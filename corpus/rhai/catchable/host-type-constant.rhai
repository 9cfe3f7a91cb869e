//@ about: A copy is not written back to a constant.
//@ clauses: rhai.type.constant
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorNonPureMethodCallOnConstant", "function": "set$item"}

const PART = gadget([1]);
try {
    PART.item.push(2);
} catch (err) {
    print(err);
}
print(PART.item);
