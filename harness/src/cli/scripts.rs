//! The user's own scripts, as `diff` and `audit` read them.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Args;
use throwcheck_spec::{Profile, Request};

use super::options::HostOptions;
use crate::io::files;
use crate::model::Description;

/// Which files are scripts, and what the host sets up around them.
#[derive(Args, Clone, Debug)]
pub struct ScriptOptions {
    /// Take files with this extension in a folder for scripts too; can be repeated
    #[arg(long = "extension", value_name = "EXT", value_delimiter = ',')]
    extensions: Vec<String>,
    #[command(flatten)]
    pub host: HostOptions,
}

/// The scripts of one command.
pub struct Scripts {
    pub paths: Vec<PathBuf>,
    /// How many files in the folders are no scripts.
    pub passed_over: usize,
    /// Without the modules, which are read once.
    host: HostOptions,
    modules: Vec<(String, String)>,
}

impl ScriptOptions {
    /// Every script among these files and in these folders, once each.
    pub fn find(&self, named: &[PathBuf]) -> Result<Scripts> {
        let (mut paths, mut passed_over) = (Vec::new(), 0);
        let has_extension = |path: &Path| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            self.extensions
                .iter()
                .any(|it| name.ends_with(&format!(".{}", it.trim_start_matches('.'))))
        };
        for path in named {
            ensure!(
                path == "-" || path.exists(),
                "{} does not exist",
                path.display()
            );
            if !path.is_dir() {
                paths.push(path.clone());
                continue;
            }
            // What cannot be seen is taken for a script, and then costs only itself.
            let found = files::files_in(path)
                .map(|it| it.map_err(|error| error.path().unwrap_or(path).to_owned()));
            let (scripts, others): (Vec<_>, Vec<_>) = found.partition(|file| {
                file.as_ref().map_or(true, |it| {
                    files::profile_of(it).is_some() || has_extension(it)
                })
            });
            ensure!(
                !scripts.is_empty(),
                "{} holds no scripts (--extension names other kinds of file)",
                path.display()
            );
            paths.extend(
                scripts
                    .into_iter()
                    .map(|it| it.unwrap_or_else(|unseen| unseen)),
            );
            passed_over += others.len();
        }
        let mut seen = HashSet::new();
        paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
        let mut host = HostOptions {
            modules: Vec::new(),
            ..self.host.clone()
        };
        host.host = host.stored_host()?.or(host.host);
        host.host_file = None;
        Ok(Scripts {
            paths,
            passed_over,
            host,
            modules: self.host.read_modules()?,
        })
    }
}

impl Scripts {
    /// Reads a script. A Rhai script gets the modules, which may be many, only if it could import.
    pub fn request(
        &self,
        path: &Path,
        profile: Option<Profile>,
        target: &Description,
    ) -> Result<Request> {
        let mut request = self.host.request(path, profile, target)?;
        let is_rhai = request.profile.language() == Profile::Rhai.language();
        if !is_rhai
            || ["import", "eval"]
                .iter()
                .any(|word| request.source.contains(word))
        {
            request.host.modules.extend(self.modules.iter().cloned());
        }
        Ok(request)
    }
}
