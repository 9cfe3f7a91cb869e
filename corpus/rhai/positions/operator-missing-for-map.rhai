//@ about: An operator that does not exist for an object map points at the operator, not at the map.
//@ clauses: rhai.position.operator
//@ error: ErrorFunctionNotFound
//@ at: 7:3

let m = #{};
m * 2;
