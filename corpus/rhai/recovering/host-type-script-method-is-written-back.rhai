//@ about: What a script function does to a copy is written back.
//@ clauses: rhai.type.write-back
//@ host: {"host-type":true}
//@ output: ["0"]

fn reset() { this = 0; }

let part = gadget(1);
part.item.reset();
print(part.item);
