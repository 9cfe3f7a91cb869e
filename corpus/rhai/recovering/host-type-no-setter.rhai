//@ about: A change to a copy is dropped where nothing can write it back.
//@ clauses: rhai.type.write-back
//@ host: {"host-type":true}
//@ output: ["[1]"]

let part = gadget([1], "index-set", "ErrorIndexingType");
part.copy.push(2);
print(part.item);
