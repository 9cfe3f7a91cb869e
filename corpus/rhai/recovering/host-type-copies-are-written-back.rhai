//@ about: Changes reach a value of the host through getters, indexers and the fall-back.
//@ clauses: rhai.type.write-back rhai.type.fall-back
//@ host: {"host-type":true}
//@ output: ["[5, 2, 3]"]

let outer = gadget(gadget([1]));
outer.item.item.push(2);
outer[0][0][0] = 5;
outer.key.item.push(3);
print(outer.item.item);
