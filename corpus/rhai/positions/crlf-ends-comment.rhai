//@ about: The line behind a `//` comment that ends with CRLF starts at position 1.
//@ clauses: rhai.position.counting
//@ error: ErrorRuntime
//@ at: 7:1

// note
throw 1;
