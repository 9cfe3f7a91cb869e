//@ about: A compound assignment passes on the error of the indexer that reads.
//@ clauses: rhai.type.failure rhai.try.never-lost
//@ host: {"host-type":true}
//@ caught: {"error": "ErrorArithmetic", "message": "host"}

let part = gadget(1, "index-get", "ErrorArithmetic");
try {
    part[0] += 2;
} catch (err) {
    print(err);
}
print(part.item);
