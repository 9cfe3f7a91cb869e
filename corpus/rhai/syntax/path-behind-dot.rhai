//@ about: A `::` behind the name of a property is a syntax error.
//@ clauses: rhai.fatal.syntax rhai.host.no-panic
//@ ending: rejected

let m = #{};
m.p::q();
