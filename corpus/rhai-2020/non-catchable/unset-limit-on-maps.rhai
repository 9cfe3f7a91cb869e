//@ about: A limit on arrays does not bound the maps in them.
//@ clauses: rhai-2020.fatal.unset-limit
//@ host: {"limits": {"array-size": 30}}
//@ traced: rhai-2020.fatal.unset-limit
//@ caught: [{"size": 1}]

try {
    throw [#{ size: 1 }];
} catch (err) {
    print(err);
}
