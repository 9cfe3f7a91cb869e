//@ about: `return` and `exit` pass through custom syntax that drops errors.
//@ clauses: rhai.custom.passage rhai.try.exit
//@ host: {"custom-syntax": true}
//@ output: ["5"]
//@ value: 3

fn five() { attempt { return 5; } 6 }
print(five());
attempt { exit(3); }
print("after");
