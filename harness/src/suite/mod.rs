//! Runs cases on a target and gives each a verdict.

mod examiner;
pub mod smoke;

use std::path::Path;

use anyhow::{Context, Result, bail};
use throwcheck_corpus::{Case, snapshot};

use crate::io::files;
pub use examiner::Examiner;

/// Reads the user's own cases. One without a snapshot is held to the reference.
pub fn load_cases(folder: &Path) -> Result<Vec<Case>> {
    let root = if folder.is_file() {
        folder.parent().unwrap_or(folder)
    } else {
        folder
    };
    let load = |path: &Path| {
        let (source, snapshot_path) = (files::read_script(path)?, path.with_extension("snap"));
        let stored = match snapshot_path.exists() {
            true => Some(snapshot::parse(&files::read_text(&snapshot_path)?)?),
            false => None,
        };
        let expect = |request: &_| stored.unwrap_or_else(|| throwcheck_reference::expect(request));
        anyhow::Ok(Case::new(
            &files::relative_name(path, root),
            source,
            expect,
        )?)
    };
    let paths = files::scripts_in(folder)?;
    if paths.is_empty() {
        bail!("{} holds no cases", folder.display());
    }
    let context = |path: &Path| format!("{} is not a valid case", path.display());
    paths
        .iter()
        .map(|path| load(path).with_context(|| context(path)))
        .collect()
}

/// The file of one of the cases that `load_cases` has read.
pub fn file_of(folder: &Path, case: &Case) -> Option<String> {
    let name = format!("{}.{}", case.id, case.request.profile.language().extension);
    let paths = [&folder.join(name), folder];
    paths.into_iter().find(|it| it.is_file()).map(files::name)
}
