//@ about: An error leaves `find` of an array in a layer of that name.
//@ clauses: rhai.travel.callback-name rhai.travel.callback
//@ caught: {"error": "ErrorInFunctionCall", "function": "find", "line": 7, "position": 13}

let numbers = [1, 0];
try {
    numbers.find(|number| 1 / number < 0);
} catch (err) {
    print(err);
}
