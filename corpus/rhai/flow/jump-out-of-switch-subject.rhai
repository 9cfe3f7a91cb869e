//@ about: A `break` in the subject of a `switch` leaves the loop, and raises nothing.
//@ clauses: rhai.try.jump rhai.core.control
//@ output: ["after"]

loop {
    try {
        switch { break; } { 1 => print("arm") }
    } catch {
        print("caught");
        break;
    }
}
print("after");
