//@ about: An array takes no range as its index, and the range is named as `type_of` names it.
//@ clauses: rhai.error.type-names rhai.catchable.type
//@ caught: {"error": "ErrorMismatchDataType", "requested": "i64", "actual": "range"}

let items = [1, 2];
let part = 0..1;
try {
    print(items[part]);
} catch (err) {
    print(err);
}
