//@ about: A `try` gives the value of one of its block's statements, and never that of its catch block.
//@ clauses: rhai.try.value
//@ value: 1

fn seven() { 7 }

try { seven(); 1 } catch { 2 }
