//@ about: A plain assignment works although the getter and the indexer that reads would fail.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ output: ["2", "3"]

let part = gadget(1, "get", "ErrorArithmetic");
part.item = 2;
print(part[0]);
let other = gadget(1, "index-get", "ErrorArithmetic");
other[0] = 3;
print(other.item);
