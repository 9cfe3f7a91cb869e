//@ about: A pointer that has curried values is written as an array in JSON.
//@ clauses: rhai.core.printing
//@ output: ["{\"k\":[\"first\",1]}"]

fn first(a) { a }

print(#{ k: Fn("first").curry(1) }.to_json());
