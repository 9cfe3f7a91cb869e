//@ about: A method that fails on the value of a block has changed only a copy.
//@ clauses: rhai.optimizer.same-result rhai.state.this
//@ output: ["[1]"]

fn add() { this.push(2); throw "full"; }
let list = [1];
try { ({ list }).add(); } catch { print(list); }
