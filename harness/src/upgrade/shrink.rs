//! Makes a made-up host as small as a change allows.

use anyhow::Result;
use throwcheck_spec::boundary::{Action, Answer, Call};
use throwcheck_spec::{Host, Value};

use crate::model::runs;

/// The most hosts that are tried for one change.
const MAX_CANDIDATES: usize = 150;

/// The smallest host found that `shows` accepts. What `given` has, stays.
pub fn shrink(
    mut host: Host,
    given: &Host,
    mut shows: impl FnMut(&Host) -> Result<bool>,
) -> Result<Host> {
    let mut left = MAX_CANDIDATES;
    for pass in [
        without_natives,
        without_variables,
        with_plainer_values,
        without_natives,
    ] {
        let mut skipped = 0;
        'pass: while left > 0 {
            for candidate in pass(&host, given).into_iter().skip(skipped).take(left) {
                left -= 1;
                if shows(&candidate)? {
                    host = candidate;
                    continue 'pass;
                }
                skipped += 1;
            }
            break;
        }
    }
    Ok(host)
}

fn changed(host: &Host, change: impl FnOnce(&mut Host)) -> Host {
    let mut host = host.clone();
    change(&mut host);
    host
}

fn without_natives(host: &Host, given: &Host) -> Vec<Host> {
    let own = given.natives.len();
    let idle = changed(host, |host| {
        host.natives
            .retain(|it| !it.does.is_empty() || given.natives.contains(it))
    });
    let count = host.natives.len() - own;
    let without = |run: std::ops::Range<usize>| {
        changed(host, |host| {
            drop(host.natives.drain(own + run.start..own + run.end))
        })
    };
    let all = [idle, without(0..count)]
        .into_iter()
        .chain(runs(count).map(without));
    all.filter(|it| it != host).collect()
}

fn without_variables(host: &Host, given: &Host) -> Vec<Host> {
    let mut hosts = vec![
        changed(host, |it| it.limits.clone_from(&given.limits)),
        changed(host, |it| it.constants.clone_from(&given.constants)),
        changed(host, |it| it.scope.clone_from(&given.scope)),
        changed(host, |it| it.modules.clone_from(&given.modules)),
    ];
    let constants = host
        .constants
        .keys()
        .filter(|it| !given.constants.contains_key(*it));
    hosts.extend(constants.map(|name| changed(host, |it| drop(it.constants.remove(name)))));
    let scope = given.scope.as_ref().map_or(0, Vec::len)..host.scope.as_ref().map_or(0, Vec::len);
    hosts.extend(
        scope.map(|at| changed(host, |it| drop(it.scope.get_or_insert_default().remove(at)))),
    );
    hosts.retain(|it| it != host);
    hosts
}

/// Every value that a host gives.
fn values(host: &mut Host) -> Vec<&mut Value> {
    let mut values = Vec::new();
    for call in &mut host.calls {
        if let Call::Function(call) = call {
            values.extend(call.args.iter_mut().chain(&mut call.this));
        }
    }
    for action in host.natives.iter_mut().flat_map(|it| &mut it.does) {
        if let Action::Answer(Answer::Return(value)) = action {
            values.push(value);
        }
    }
    values.extend(
        host.scope
            .iter_mut()
            .flatten()
            .map(|it| &mut it.value)
            .chain(host.constants.values_mut()),
    );
    values
}

fn with_plainer_values(host: &Host, given: &Host) -> Vec<Host> {
    let own = Vec::from_iter(values(&mut host.clone()).into_iter().map(|it| plainer(it)));
    let each = own
        .into_iter()
        .enumerate()
        .flat_map(|(at, all)| all.into_iter().map(move |value| (at, value)));
    let hosts = each
        .take(MAX_CANDIDATES)
        .map(|(at, value)| changed(host, |host| *values(host)[at] = value));
    hosts
        .filter(|it| {
            it.natives.starts_with(&given.natives)
                && (given.calls.is_empty() || it.calls == given.calls)
        })
        .collect()
}

fn plainer(value: &Value) -> Vec<Value> {
    let mut all = Vec::from_iter((*value != Value::Unit).then_some(Value::Unit));
    match value {
        Value::Array(items) if items.len() > 1 => all.push(Value::Array(items[..1].to_vec())),
        Value::Array(items) => all.extend(
            items
                .iter()
                .flat_map(plainer)
                .map(|it| Value::Array(vec![it])),
        ),
        Value::Map(entries) => {
            for (name, entry) in entries {
                all.extend(plainer(entry).into_iter().map(|entry| {
                    let mut entries = entries.clone();
                    entries.insert(name.clone(), entry);
                    entries.retain(|own, entry| own != name || *entry != Value::Unit);
                    Value::Map(entries)
                }));
            }
        }
        _ => {}
    }
    all
}
