//@ about: An escaped `${` between backticks takes three positions.
//@ clauses: rhai.position.counting
//@ at: 5:14

print(`\${ ${nope}`);
