//@ about: A `continue` out of a catch block goes on to the condition of its `do` loop.
//@ clauses: rhai.core.control rhai.try.jump
//@ output: ["1"]

let rounds = 0;
do {
    rounds += 1;
    try { throw rounds; } catch { if rounds < 5 { continue; } }
} while false;
print(rounds);
