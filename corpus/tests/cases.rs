//! Each case is a test: the reference must bear out its header and match its snapshot.

use std::collections::BTreeSet;
use std::path::Path;

use datatest_stable::Utf8Path;
use throwcheck_corpus::{Case, Header, decode, snapshot};
use throwcheck_spec::Clause;

/// Findings take their clause from the reference's trace, which no snapshot shows.
fn check_trace(case: &Case) -> datatest_stable::Result<()> {
    let steps = throwcheck_reference::trace(&case.request).steps;
    let noted: BTreeSet<_> = steps.iter().map(|step| step.clause).collect();
    let chosen = case.expectation.alternatives.iter().map(|it| &*it.clause);
    let mut named = noted.iter().copied().chain(chosen);
    if let Some(id) = named.find(|id| Clause::find(id).is_none()) {
        return Err(format!("the trace names {id:?}, which is no clause").into());
    }
    let header = Header::parse(&case.request.source)?;
    let is_noted = |id: &String| noted.contains(id.as_str());
    if !header.traced.iter().all(is_noted) || header.untraced.iter().any(is_noted) {
        return Err(format!("the trace belies the header: {noted:?}").into());
    }
    Ok(())
}

fn case(path: &Utf8Path, bytes: Vec<u8>) -> datatest_stable::Result<()> {
    let case = Case::new(path.as_str(), decode(&bytes)?, throwcheck_reference::expect)?;
    if let Some(clause) = &case.expectation.undetermined {
        return Err(format!("{clause} leaves the outcome open, so no target could fail it").into());
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(path.parent().ok_or("no folder")?);
    insta::with_settings!({
        snapshot_path => folder,
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, {
        insta::assert_snapshot!(path.file_stem(), snapshot::render(&case.expectation));
    });
    check_trace(&case)
}

datatest_stable::harness! {
    { test = case, root = ".", pattern = r"^[^/]+/[^/]+/[^/]+\.(rhai|su|tdn)$" },
}
