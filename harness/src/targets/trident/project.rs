//! A temporary Trident project with a file for each script.

use std::path::Path;
use std::{fs, io};

use anyhow::{Context, Result};
use tempfile::TempDir;
use throwcheck_spec::{Ending, Outcome};

use super::notices::Notices;

const SETTINGS: &str = r#"{"target-version": [1, 14, 0]}"#;
const BUILD: &str = r#"{"output": {"directories": {"data-pack": "$PROJECT_DIR$/out"}}}"#;

/// A file of every project. If it logs nothing, the compiler has stopped before running any file.
const WITNESS: &str = "witness";

pub struct Project {
    folder: TempDir,
    /// The name of each script's file, without its extension.
    names: Vec<String>,
}

/// What compiling a project showed.
pub enum Compilation {
    /// An outcome for each script. The pack is there, and no script has an error.
    Generated(Vec<Outcome>),
    /// The pack is withheld, and some script has an error.
    Withheld(Vec<Outcome>),
    /// This is the outcome of whichever script made the compiler go astray.
    Astray(Outcome),
}

impl Project {
    pub fn new(sources: &[&str]) -> Result<Self> {
        let project = Self {
            folder: TempDir::with_prefix("throwcheck-").context("cannot make a project")?,
            names: match sources {
                [_] => vec!["main".to_owned()],
                _ => (0..sources.len()).map(|at| format!("main{at}")).collect(),
            },
        };
        (project.write(sources))
            .with_context(|| format!("cannot write to {}", project.path().display()))?;
        Ok(project)
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    fn write(&self, sources: &[&str]) -> io::Result<()> {
        let functions = self.path().join("datapack/data/stt/functions");
        let file = |name: &str| functions.join(format!("{name}.tdn"));
        fs::create_dir_all(&functions)?;
        fs::write(self.path().join(".tdnproj"), SETTINGS)?;
        fs::write(self.path().join(".tdnbuild"), BUILD)?;
        fs::write(file(WITNESS), "log info \"ran\"\n")?;
        let mut scripts = self.names.iter().zip(sources);
        scripts.try_for_each(|(name, source)| fs::write(file(name), source))
    }

    /// Reads what the compiler has printed and generated.
    pub fn compilation(&self, stdout: &str) -> Compilation {
        let mut notices = Notices::read(stdout);
        let has_run = !notices.take(WITNESS, true).output.is_empty();
        let names = self.names.iter();
        let outcomes: Vec<_> = names.map(|name| notices.take(name, has_run)).collect();
        let crash = |reason| Compilation::Astray(Outcome::because(Ending::Crashed, reason));
        if let Some(error) = notices.other_error() {
            return crash(error);
        }
        let has_pack = self.path().join("out/pack.mcmeta").is_file();
        match (has_pack, outcomes.iter().find(|it| !it.errors.is_empty())) {
            (true, None) => Compilation::Generated(outcomes),
            (false, Some(_)) => Compilation::Withheld(outcomes),
            (false, None) => crash("it reported no error, and generated no pack"),
            (true, Some(in_spite_of_errors)) => {
                let mut outcome = in_spite_of_errors.clone();
                outcome.ending = Ending::Finished;
                Compilation::Astray(outcome)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RAN: &str = "In file p > functions/witness.tdn:\n    (INFO) ran\n";
    const FAILED: &str = "In file p > functions/main.tdn:\n    (ERROR) bad\n";

    fn ending(stdout: &str, has_pack: bool) -> Ending {
        let project = Project::new(&[""]).unwrap();
        if has_pack {
            fs::create_dir(project.path().join("out")).unwrap();
            fs::write(project.path().join("out/pack.mcmeta"), "").unwrap();
        }
        match project.compilation(stdout) {
            Compilation::Generated(all) | Compilation::Withheld(all) => all[0].ending,
            Compilation::Astray(outcome) => outcome.ending,
        }
    }

    #[test]
    fn a_script_has_finished_exactly_when_the_pack_is_there() {
        let both = format!("{RAN}{FAILED}");
        assert_eq!(ending(RAN, true), Ending::Finished);
        assert_eq!(ending(&both, true), Ending::Finished);
        assert_eq!(ending(&both, false), Ending::Uncaught);
        assert_eq!(ending(FAILED, false), Ending::Rejected);
        assert_eq!(ending(RAN, false), Ending::Crashed);
    }
}
