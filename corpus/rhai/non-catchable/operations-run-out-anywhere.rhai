//@ about: Whichever operation is one too many, the error is the same. Each run comes to the loop one later.
//@ clauses: rhai.fatal.operations
//@ host: {"limits": {"operations": 200}, "custom-syntax": true, "natives": [{"name": "app::take", "params": 1}], "scope": [{"name": "runs", "value": {"int": 0}}], "calls": ["run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run", "run"]}
//@ ending: fatal
//@ error: ErrorTooManyOperations

fn nothing() {}
fn work() {
    let m = #{ a: #{} };
    let n = 0;
    loop {
        m.b = m.a.b;
        n = this.sign();
        this = max(n, 1);
        sign(this);
        app::take(this);
        app::take(n);
        once(nothing());
    }
}

runs += 1;
{
    for i in 0..(if runs == 2 { 1000000 } else { runs }) {}
    let receiver = 0;
    receiver.work();
}
