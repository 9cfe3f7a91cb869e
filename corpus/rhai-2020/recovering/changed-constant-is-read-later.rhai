//@ about: A constant that a method has changed may still give its declared value.
//@ clauses: rhai-2020.optimizer.constant
//@ prints: caught

const QUEUE = [1];
for round in [0, 1] { try { throw QUEUE.shift(); } catch (item) { print("caught " + item); } }
QUEUE
